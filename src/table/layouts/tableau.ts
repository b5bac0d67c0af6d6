import { localAddress } from "../../grid/address";
import type { Area } from "../../grid/area";
import { prefer } from "../arrays";
import { flipMatrix, type Grid, type Matrix } from "../cells/grid";
import { leaning } from "../cells/words";
import { areaOfRoutes, type Draft, type Finding, swapDraft } from "../draft";
import { objection } from "../objection";
import type { Frame, Side } from "../structure/frame";
import { findLists, strangerFlaw, takenBy } from "../structure/lists";
import { areaOf, type Strip } from "../structure/strip";
import { labelColumns } from "../structure/titles";
import type { Note, Objection } from "../types";
import {
  doubtAbout,
  isCounting,
  isDeclared,
  likelyLimits,
  pairLimits,
  supplyLeaning,
} from "./limits";
import { hasOwnLabels, headedRuns, quantitiesInLabels } from "./loose-quantities";
import {
  captionedAs,
  isDecisionBlock,
  isLonePlan,
  isPlanBeside,
  isProduct,
  meetsLimits,
  overlaps,
  twinsOf,
} from "./solver-model";

/** All that a selection holds. */
export type Surroundings = { grids: Grid[]; frames: Frame[]; routeLists: Area[] };

/** The candidates for the quantities of the rows, or of the columns. */
type Limits = { names?: string[]; strips: Strip[]; unsure?: boolean };

/**
 * Reads a matrix of costs. Its quantities may be its own margins, those of a Solver model's
 * decision block, lists, parts of its labels, or lines that only a heading ties to it.
 */
export function readTableau(frame: Frame, around: Surroundings): Finding {
  const at = areaOfRoutes(frame.core);
  const isAlone = around.frames.length === 1 && frame.down.names.length === 0;
  const twins = isAlone ? [] : twinsOf(frame, around.frames, around.grids);
  const capacity = twins.find((twin) => captionedAs(twin) === "capacity");
  const others = twins.filter((twin) => twin !== capacity);
  const isCapacity = captionedAs(frame) === "capacity" && !capacity && others.length > 0;
  if (isCapacity || isProduct(frame, others) || others.some((twin) => isPlanBeside(frame, twin)))
    return { at, drafts: [] };
  const plans = others.filter((twin) => isPlanBeside(twin, frame));
  if (plans.length === 0 && isLonePlan(frame)) {
    return { at, drafts: [], lack: objection(at, { code: "plan-without-costs" }) };
  }

  const taken = takenBy([
    ...around.routeLists,
    ...[frame, ...twins].map(({ panel }) => areaOfRoutes(panel)),
  ]);
  const limitsOf = (side: "down" | "across", opposite: Side): Limits => {
    const own = frame[side];
    const lenders = own.strips.some(isDeclared) ? plans : others;
    const lists = own.names.flatMap((names) =>
      findLists(around.grids, names, opposite.names.flat(), taken),
    );
    const listed = lists.map((list) => ({ ...list, flaw: strangerFlaw(list) ?? list.flaw }));
    const strips = likelyLimits(own.strips, [
      ...lenders.flatMap((twin) => twin[side].strips),
      ...listed,
    ]);
    const names = own.names[0] ?? twins.flatMap((twin) => twin[side].names)[0];
    const core = side === "down" ? frame.core : flipMatrix(frame.core);
    const inLabels = strips.length === 0 ? quantitiesInLabels(core) : null;
    return inLabels ? { names: inLabels.names, strips: [inLabels.strip] } : { names, strips };
  };
  const [down, across] = withLooseRuns(
    frame,
    around.grids,
    limitsOf("down", frame.across),
    limitsOf("across", frame.down),
  );
  const lean = captionLeaning(frame);
  const pairs = pairLimits(down.strips, across.strips, lean);
  if (pairs.length === 0) return { at, drafts: [], lack: lackOf(frame, down, across) };

  const decisions = prefer(
    plans.filter(isDecisionBlock),
    (plan) => captionedAs(plan) !== "cost",
  )[0];
  const margins = [frame, ...plans].flatMap((block) => [
    ...block.down.strips,
    ...block.across.strips,
  ]);
  const drafts = pairs.map(([first, second]) => {
    const isIndex = [first, second].some(
      (strip) => isCounting(strip) && !isDeclared(strip) && strip.rows.length > 2,
    );
    const isGuess = down.unsure || across.unsure || isIndex;
    const isPlan = plans.length === 0 && meetsLimits(frame.core, first, second);
    const draft: Draft = {
      costs: frame.core,
      sources: { names: down.names, quantities: first },
      destinations: { names: across.names, quantities: second },
      capacity: capacity?.core,
      decisions: decisions?.core,
      totals: margins.filter(
        (strip) => strip.isSum && strip !== first && strip !== second && !isDeclared(strip),
      ),
      captions: frame.captions,
      notes: [],
      doubt:
        (pairs.length > 1 ? (doubtAbout(down.strips) ?? doubtAbout(across.strips)) : undefined) ??
        (isPlan ? objection(at, { code: "maybe-a-plan" }) : undefined) ??
        (isGuess ? unsure(first, second) : undefined),
    };
    return withRoleNotes((supplyLeaning(first, second) || lean) < 0 ? swapDraft(draft) : draft);
  });
  return { at, drafts };
}

export function unsure(first: Strip, second: Strip): Objection {
  return objection(areaOf(first), { code: "unsure-limits", other: localAddress(areaOf(second)) });
}

/** Says so where structure alone, or structure against the words, chose a side. */
export function withRoleNotes(draft: Draft): Draft {
  const ends = [
    ["supply", draft.sources.quantities],
    ["demand", draft.destinations.quantities],
  ] as const;
  const notes = ends
    .filter(([role, strip]) => strip.role !== role)
    .map(([role, strip]): Note => ({
      code: `taken-as-${role}`,
      range: localAddress(areaOf(strip)),
      at: areaOf(strip),
    }));
  return { ...draft, notes: [...draft.notes, ...notes] };
}

/** Fills a side that has no quantities with a headed line of the right length. */
function withLooseRuns(
  frame: Frame,
  grids: Grid[],
  down: Limits,
  across: Limits,
): [Limits, Limits] {
  if (down.strips.length > 0 && across.strips.length > 0) return [down, across];
  const isOutside = ({ grid, rows, column }: Strip): boolean =>
    !overlaps(frame.core, { grid, rows, columns: [column] });
  const [first, second] = [frame.core.rows, frame.core.columns].map(({ length }) =>
    headedRuns(grids, length).filter(isOutside),
  );
  const fill = (limits: Limits, runs: Strip[], opposite: Limits): Limits => {
    if (
      limits.strips.length > 0 &&
      !runs.some((run) => limits.strips.length > 1 && isDeclared(run))
    )
      return limits;
    const roles = new Set(opposite.strips.map(({ role }) => role));
    const strips = runs.filter(({ role }) => roles.size > 1 || !roles.has(role));
    return { ...limits, strips, unsure: limits.names !== undefined && strips.some(hasOwnLabels) };
  };
  return [fill(down, first, across), fill(across, second, down)];
}

/** Above 0 if words such as "From" or "Plant 1" put the sources down the side. */
function captionLeaning(frame: Frame): number {
  const sideLeaning = (core: Matrix): number =>
    labelColumns(core).reduce((total, column) => {
      const texts = core.rows.slice(0, 3).map((row) => core.grid.word(row, column));
      return total + Math.sign(texts.reduce((lean, text) => lean + leaning(text), 0));
    }, 0);
  const corner = frame.captions
    .map((text) => text.split(/[\\/]/))
    .find((halves) => halves.length === 2);
  const byCorner = corner ? leaning(corner[0]) - leaning(corner[1]) : 0;
  return sideLeaning(frame.core) - sideLeaning(flipMatrix(frame.core)) || byCorner;
}

function lackOf(frame: Frame, down: Limits, across: Limits): Objection {
  const [found] = [...down.strips, ...across.strips];
  const at = areaOfRoutes(frame.core);
  if (!found) return objection(at, { code: "no-quantities" });
  const isSupply = found.role === "supply" || (found.role !== "demand" && down.strips.length > 0);
  return objection(at, { code: isSupply ? "no-demand" : "no-supply" });
}
