import { type Area, cellCount } from "../grid/area";
import { ModiError } from "../problem/error";
import { distance, touches } from "./areas";
import { prefer } from "./arrays";
import type { Grid, Matrix } from "./cells/grid";
import { areaOfRoutes, type Draft, type Finding, partsOf } from "./draft";
import { isWorded } from "./layouts/limits";
import { readMatrices } from "./layouts/matrices";
import { readRouteList } from "./layouts/route-list";
import { errorOf } from "./objection";
import { findPanels, sizeOf } from "./structure/panels";
import { areaOfRecords, type Records, recordsAround } from "./structure/records";
import { areaOf } from "./structure/strip";

/** Only so many blocks of numbers are looked at: the largest, or the nearest to one cell. */
const MOST_PANELS = 20;

/** A cell this far from a table's numbers may be one of its labels or its title. */
const MOST_DISTANCE = 6;

/** Hands each block of numbers to the reader for its family. */
export function findTables(grids: Grid[], focus: Area | undefined): Finding[] {
  const lists: Records[] = [];
  const listAreas: Area[] = [];
  const isListed = (panel: Matrix): boolean =>
    listAreas.some((area) => touches(area, areaOfRoutes(panel)));
  const rank = (panel: Matrix): number =>
    focus ? distance(areaOfRoutes(panel), focus) : -sizeOf(panel);
  const panels = grids
    .flatMap(findPanels)
    .map((panel) => ({ panel, rank: rank(panel) }))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MOST_PANELS)
    .map(({ panel }) => panel);
  for (const panel of panels) {
    const records = isListed(panel) ? null : recordsAround(panel);
    if (!records) continue;
    lists.push(records);
    listAreas.push(areaOfRecords(records));
  }
  const matrices = readMatrices(
    grids,
    panels.filter((panel) => !isListed(panel)),
    listAreas,
  );
  const used = matrices
    .flatMap(({ at, drafts }) => (isLine(at) ? [] : drafts.filter(isWorded)))
    .flatMap(partsOf);
  return [...lists.map((records) => readRouteList(records, grids, used)), ...matrices];
}

/** The readings to offer. Throws if the table that the user means has none. */
export function chooseDrafts(all: Finding[], focus: Area | undefined): Draft[] {
  const findings = focus ? nearest(all, focus) : all;
  // Beside a table that names its parts, a block that merely has the shape of one is something else.
  const drafts = prefer(
    findings.flatMap((finding) => (isPartOfAnother(finding, all) ? [] : finding.drafts)),
    isWorded,
  );
  const used = drafts.flatMap(partsOf);
  const failed = findings.find(
    ({ at, lack }) => lack && cellCount(at) > 1 && !used.some((part) => touches(part, at)),
  );
  const isOutweighed = failed && drafts.every((draft) => isSlighter(draft, failed.at));
  if (failed?.lack && isOutweighed) throw errorOf(failed.lack);
  if (drafts.length === 0) throw new ModiError({ code: "no-table" });
  return drafts;
}

/** A list or a sparse plan can pass for costs, but a larger table explains it better. */
function isPartOfAnother({ at }: Finding, findings: Finding[]): boolean {
  const reach = isLine(at) ? 2 : 0;
  return findings
    .filter((other) => cellCount(other.at) > cellCount(at))
    .flatMap(({ drafts }) => drafts.flatMap((draft) => partsOf(draft).slice(1)))
    .some((part) => distance(part, at) <= reach);
}

function nearest(findings: Finding[], focus: Area): Finding[] {
  const used = findings.flatMap(({ drafts }) => drafts.flatMap(partsOf));
  const isOwnTable = ({ at, drafts, lack }: Finding): boolean =>
    drafts.length > 0 ||
    (lack !== undefined &&
      (used.length === 0 || !isLine(at)) &&
      !used.some((part) => touches(part, at)));
  const tables = findings.filter(isOwnTable).map((finding) => {
    const parts = [finding.at, ...finding.drafts.flatMap(partsOf)];
    return {
      finding,
      away: Math.min(...parts.map((part) => distance(part, withCellsBelow(focus)))),
    };
  });
  const [best] = tables.filter(({ away }) => away <= MOST_DISTANCE).sort((a, b) => a.away - b.away);
  if (!best) return [];
  // Blocks that compete for the same quantities stay in doubt, wherever the user clicked.
  const limitsOf = ({ drafts }: Finding): Area[] =>
    drafts.map(({ sources }) => areaOf(sources.quantities));
  const own = limitsOf(best.finding);
  const competes = (finding: Finding): boolean =>
    limitsOf(finding).some((limit) => own.some((part) => touches(part, limit)));
  return findings.filter((finding) => finding === best.finding || competes(finding));
}

/** A title or a header belongs to the numbers below it rather than to those above. */
function withCellsBelow(cell: Area): Area {
  return { ...cell, rows: 2 };
}

/** A reading that is too small and too vague to be meant while a larger table lacks a part. */
function isSlighter(draft: Draft, other: Area): boolean {
  const parts = partsOf(draft);
  if (isLine(parts[0])) return cellCount(parts[0]) < cellCount(other) / 2;
  return (
    !isWorded(draft) && parts.reduce((cells, part) => cells + cellCount(part), 0) < cellCount(other)
  );
}

function isLine({ rows, columns }: Area): boolean {
  return rows === 1 || columns === 1;
}
