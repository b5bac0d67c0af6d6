import { flipMatrix, type Grid, type Matrix } from "../cells/grid";
import type { Draft } from "../draft";
import { errorOf } from "../objection";
import { guessFrames } from "../structure/corner";
import { axisOf, frameOf } from "../structure/frame";
import { sizeOf, tablesIn } from "../structure/panels";
import { isDeclared, prefer } from "./limits";
import { type Attempt, readTableau, unsure } from "./tableau";

/** Only the largest blocks of a selection are tried as costs. */
const MOST_BLOCKS = 24;

/** Tries each block of numbers as the costs. Throws if the largest is a table that lacks a part. */
export function readMatrices(grids: Grid[], panels: Matrix[]): Draft[] {
  const blocks = panels
    .flatMap(tablesIn)
    .sort((a, b) => sizeOf(b) - sizeOf(a))
    .slice(0, MOST_BLOCKS)
    .map((panel) => {
      const [rows, columns] = [axisOf(panel), axisOf(flipMatrix(panel))];
      return { rows, columns, frame: frameOf(rows, columns) };
    });
  const frames = blocks.flatMap(({ frame }) => frame ?? []);
  const guessed = blocks.flatMap(({ rows, columns }) =>
    rows.main && columns.main ? [] : guessFrames(rows, columns),
  );
  const around = { grids, frames: [...frames, ...guessed.map(({ frame }) => frame)] };
  const attempts = frames.map((frame): Attempt => {
    const attempt = readTableau(frame, around);
    if (!attempt.lack || attempt.lack.fault.code === "plan-without-costs") return attempt;
    const drafts = guessed
      .filter((guess) => guess.frame.panel === frame.panel)
      .flatMap((guess) =>
        readTableau(guess.frame, around).drafts.map((draft) =>
          guess.sure ? draft : doubted(draft),
        ),
      );
    return { ...attempt, drafts };
  });
  const drafts = attempts.flatMap((attempt) => attempt.drafts);
  const lack = attempts.find((attempt) => attempt.lack)?.lack;
  if (drafts.length === 0 && lack && sizeOf(frames[0].panel) > 1) throw errorOf(lack);
  return prefer(prefer(drafts, isWorded), (draft) => !hasFlaw(draft) || drafts[0] === draft);
}

function doubted(draft: Draft): Draft {
  return {
    ...draft,
    doubt: draft.doubt ?? unsure(draft.sources.quantities, draft.destinations.quantities),
  };
}

/** Beside a table that names its parts, a block that merely has the shape of one is something else. */
function isWorded({ sources, destinations }: Draft): boolean {
  return isDeclared(sources.quantities) || isDeclared(destinations.quantities);
}

function hasFlaw({ sources, destinations }: Draft): boolean {
  return Boolean(sources.quantities.flaw ?? destinations.quantities.flaw);
}
