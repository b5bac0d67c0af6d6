import type { Area } from "../../grid/area";
import { flipMatrix, type Grid } from "../cells/grid";
import { areaOfRoutes } from "../draft";
import type { Frame } from "../structure/frame";
import { findLists, strangerFlaw, takenBy } from "../structure/lists";
import type { Strip } from "../structure/strip";
import { isDeclared, likelyLimits } from "./limits";
import { hasOtherLabels, quantitiesInLabels } from "./loose-quantities";
import type { Twins } from "./solver-model";
import { overlaps } from "./twins";

/** All that a selection holds. */
export type Surroundings = {
  grids: Grid[];
  frames: Frame[];
  routeLists: Area[];
  headedRuns: () => Strip[];
};

/** The candidates for the quantities of the rows, or of the columns. */
export type Quantities = { names?: string[]; strips: Strip[]; unsure?: boolean };

/**
 * Looks for a matrix's quantities in its own margins, beside a Solver model's decision block, in
 * lists, inside its labels, and last in lines that only a heading ties to it.
 */
export function findQuantities(
  frame: Frame,
  twins: Twins,
  around: Surroundings,
): [down: Quantities, across: Quantities] {
  const down = along("down", frame, twins, around);
  const across = along("across", frame, twins, around);
  if (down.strips.length > 0 && across.strips.length > 0) return [down, across];
  return [
    withLooseRuns(down, across, looseRuns(frame, frame.core.rows.length, around)),
    withLooseRuns(across, down, looseRuns(frame, frame.core.columns.length, around)),
  ];
}

function along(
  side: "down" | "across",
  frame: Frame,
  twins: Twins,
  around: Surroundings,
): Quantities {
  const [own, opposite] = side === "down" ? [frame.down, frame.across] : [frame.across, frame.down];
  const blocks = [frame, ...twins.all].map(({ panel }) => areaOfRoutes(panel));
  const taken = takenBy([...around.routeLists, ...blocks]);
  const isSettled = own.strips.some((strip) => isDeclared(strip) && !strip.isSum);
  const lists = (isSettled ? [] : own.names)
    .flatMap((names) => findLists(around.grids, names, opposite.names.flat(), taken))
    .map((list) => ({ ...list, flaw: strangerFlaw(list) ?? list.flaw }));
  const lenders = own.strips.some(isDeclared) ? twins.plans : twins.all;
  const strips = likelyLimits(own.strips, [
    ...lenders.flatMap((twin) => twin[side].strips),
    ...lists,
  ]);
  const core = side === "down" ? frame.core : flipMatrix(frame.core);
  const inLabels = strips.length === 0 ? quantitiesInLabels(core) : null;
  if (inLabels) return { names: inLabels.names, strips: [inLabels.strip] };
  return { names: own.names[0] ?? twins.all.flatMap((twin) => twin[side].names)[0], strips };
}

function looseRuns({ core }: Frame, size: number, around: Surroundings): Strip[] {
  return around
    .headedRuns()
    .filter(
      ({ grid, rows, column }) =>
        rows.length === size && !overlaps(core, { grid, rows, columns: [column] }),
    );
}

function withLooseRuns(own: Quantities, opposite: Quantities, runs: Strip[]): Quantities {
  // "Supply" and "Demand" may both lie along one side, and then length sorts them.
  if (own.strips.length === 1 || runs.length === 0) return own;
  const roles = new Set(opposite.strips.map(({ role }) => role));
  const strips = runs.filter(({ role }) => roles.size > 1 || !roles.has(role));
  const isLabelled = (own.names ?? opposite.names) !== undefined;
  return {
    ...own,
    strips,
    unsure: isLabelled && strips.some((strip) => hasOtherLabels(strip, own.names ?? [])),
  };
}
