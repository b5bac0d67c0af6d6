import { count, greatest, least } from "../arrays";
import { flipMatrix, type Grid, type Matrix } from "../cells/grid";
import { isLimit, keyOf, senseOf } from "../cells/words";
import type { Frame, Side } from "../structure/frame";
import { labelRuns, rowsOf } from "../structure/lists";
import { sizeOf } from "../structure/panels";
import { isClose, type Strip, sum, valuesOf } from "../structure/strip";
import { captionsOf } from "../structure/titles";
import { isDeclared } from "./limits";

/** How far a block's labels may stand from its first cell. */
const REACH = 3;

/** The other blocks with a cell for each route of `frame`, turned and sorted to match it. */
export function twinsOf(frame: Frame, frames: Frame[], grids: Grid[]): Frame[] {
  const framed = frames.flatMap((other) =>
    other.panel === frame.panel ? [] : (align(other, frame) ?? []),
  );
  const isKnown = (block: Matrix): boolean =>
    [frame, ...framed].some(({ core }) => overlaps(core, block));
  const [rowNames, columnNames] = [frame.down.names[0], frame.across.names[0]];
  const labelled =
    rowNames && columnNames
      ? grids.flatMap((grid) => blocksLabelled(grid, rowNames, columnNames))
      : [];
  // A block that is empty, or nearly, has no frame and shows only by its labels.
  const bare = labelled
    .filter((block) => !isKnown(block) && blankShare(block) > 0)
    .filter(
      (block) => !frames.some(({ core }) => overlaps(core, block) && sizeOf(core) > sizeOf(block)),
    )
    .map((core) => ({
      panel: core,
      core,
      down: { names: [rowNames], strips: [] },
      across: { names: [columnNames], strips: [] },
      captions: captionsOf(core.grid.flipped ? flipMatrix(core) : core, [
        ...rowNames,
        ...columnNames,
      ]),
    }));
  return [...framed, ...bare];
}

/** The blocks that have all of these names down one side and along the other. */
export function blocksLabelled(upright: Grid, rowNames: string[], columnNames: string[]): Matrix[] {
  const complete = (grid: Grid, names: string[]): { column: number; rows: number[] }[] =>
    labelRuns(grid, names)
      .map((run) => ({ column: run.column, rows: rowsOf(run, names.length) }))
      .filter(({ rows }) => !rows.includes(-1))
      .slice(0, 20);
  const isJustBefore = (line: number, lines: number[]): boolean =>
    line < least(lines) && line >= least(lines) - REACH;
  return [upright, upright.flip].flatMap((grid) => {
    const sides = complete(grid, rowNames);
    const headers = sides.length > 0 ? complete(grid.flip, columnNames) : [];
    return sides.flatMap((side) =>
      headers
        .filter(
          (header) =>
            isJustBefore(header.column, side.rows) && isJustBefore(side.column, header.rows),
        )
        .map((header) => ({ grid, rows: side.rows, columns: header.rows })),
    );
  });
}

export function overlaps(first: Matrix, second: Matrix): boolean {
  if (first.grid.data !== second.grid.data) return false;
  const other = first.grid === second.grid ? second : flipMatrix(second);
  const meet = (a: number[], b: number[]): boolean =>
    least(a) <= greatest(b) && least(b) <= greatest(a);
  return meet(first.rows, other.rows) && meet(first.columns, other.columns);
}

function align(other: Frame, frame: Frame): Frame | null {
  const turned = { ...other, core: flipMatrix(other.core), down: other.across, across: other.down };
  const fits = [other, turned].flatMap((view) => {
    const rows = orderOf(view.down, view.core.rows.length, frame.down, frame.core.rows.length);
    const columns = orderOf(
      view.across,
      view.core.columns.length,
      frame.across,
      frame.core.columns.length,
    );
    return rows && columns
      ? [{ view, rows, columns, named: Number(rows.named) + Number(columns.named) }]
      : [];
  });
  const [best] = fits
    .filter(({ view, named }) => view === other || named > 0)
    .sort((a, b) => b.named - a.named);
  if (!best) return null;
  const { view, rows, columns } = best;
  const sorted = (side: Side, order: number[]): Side => ({
    names: side.names.map((names) => pick(names, order)),
    strips: side.strips.map((strip) => ({ ...strip, rows: pick(strip.rows, order) })),
  });
  const { core } = view;
  return {
    ...view,
    core: {
      ...core,
      rows: pick(core.rows, rows.order),
      columns: pick(core.columns, columns.order),
    },
    down: sorted(view.down, rows.order),
    across: sorted(view.across, columns.order),
  };
}

function pick<Item>(items: Item[], order: number[]): Item[] {
  return order.map((at) => items[at]);
}

/** Where each wanted place stands in `side`: by name or, if no name says otherwise, by position. */
function orderOf(
  side: Side,
  size: number,
  wanted: Side,
  wantedSize: number,
): { order: number[]; named: boolean } | null {
  if (size !== wantedSize) return null;
  const orders = side.names.flatMap((names) => {
    const positions = new Map(names.map((name, at) => [keyOf(name), at]));
    return wanted.names.map((list) => list.map((name) => positions.get(keyOf(name)) ?? -1));
  });
  const named = orders.find((order) => !order.includes(-1) && new Set(order).size === size);
  if (named) return { order: named, named: true };
  const isShuffled = orders.some((order) => order.some((found, at) => found >= 0 && found !== at));
  return isShuffled ? null : { order: [...Array(size).keys()], named: false };
}

export type Content = "cost" | "plan" | "capacity";

/** What the nearest caption that says anything calls the block. */
export function captionedAs({ captions }: Frame): Content | undefined {
  for (const caption of captions) {
    const { words, role } = senseOf(caption);
    if (words.has("cost")) return "cost";
    if (isLimit(role) && /capacit|kapazit|limit|max|bound|grenze|chstmenge/i.test(caption))
      return "capacity";
    if (words.has("plan") || words.has("derived")) return "plan";
  }
  return undefined;
}

/** The more a block looks like shipments and the less like costs, the higher. */
function planScore(frame: Frame): number {
  const sides = [frame.down.strips, frame.across.strips];
  const caption = captionedAs(frame);
  const isUntouched = [0, 1].some((start) => sample(frame.core).every((value) => value === start));
  return (
    2 * Number(sides.flat().some(({ sign }) => sign)) +
    sides.filter((strips) => strips.some(({ isSum }) => isSum)).length +
    2 * (Number(caption === "plan") - Number(caption === "cost")) +
    (isUntouched ? 3 : Number(blankShare(frame.core) >= 1 / 3))
  );
}

/** Of two twins, `frame` is clearly the one with the shipments. */
export function isPlanBeside(frame: Frame, costs: Frame): boolean {
  const score = planScore(frame);
  const lead = hasLimits(costs) && !hasLimits(frame) ? 1 : 2;
  return score > 0 && score - planScore(costs) >= lead;
}

function hasLimits({ down, across }: Frame): boolean {
  return [down, across].every(({ strips }) => strips.some(isDeclared));
}

/** A plan that is meant to be filled in, unlike one that a formula shows. */
export function isDecisionBlock(plan: Frame): boolean {
  const hasMargins = plan.down.strips.length > 0 && plan.across.strips.length > 0;
  return hasMargins || captionedAs(plan) === "plan" || blankShare(plan.core) === 1;
}

/** The block holds the product of two others, route by route: what each shipment costs. */
export function isProduct(frame: Frame, twins: Frame[]): boolean {
  const own = sample(frame.core);
  const others = twins
    .map(({ core }) => sample(core))
    .filter((values) => values.some((value, at) => value !== own[at]));
  return others.some((first, at) =>
    others
      .slice(at + 1)
      .some((second) => own.every((value, cell) => isClose(value, first[cell] * second[cell]))),
  );
}

/** A block on its own whose running totals show that it holds shipments. */
export function isLonePlan(frame: Frame): boolean {
  const strips = [...frame.down.strips, ...frame.across.strips];
  const totals = strips.filter(({ isSum, role, sign }) => isSum && !isLimit(role) && !sign?.beyond);
  const caption = captionedAs(frame);
  const empty = blankShare(frame.core);
  if (totals.some(({ sign }) => sign)) return true;
  if (caption === "cost") return false;
  if (totals.some(({ role }) => role === "derived")) return true;
  return totals.length > 1 && (caption === "plan" || empty >= 1 / 3);
}

/** The block's lines add up to these limits, or stay below those of one side. */
export function meetsLimits(core: Matrix, down: Strip, across: Strip): boolean {
  const isWithin = ({ grid, rows, columns }: Matrix, strip: Strip): boolean =>
    valuesOf(strip).every((limit, at) => {
      const total = sum(columns.map((column) => grid.number(rows[at], column)));
      return total <= limit || isClose(total, limit);
    });
  if (core.rows.length < 2 || core.columns.length < 2 || blankShare(core) === 1) return false;
  return (
    (down.isSum === true && isWithin(flipMatrix(core), across)) ||
    (across.isSum === true && isWithin(core, down))
  );
}

/** The share of cells that are blank or 0. */
function blankShare(matrix: Matrix): number {
  const values = sample(matrix);
  return count(values, (value) => value === 0) / values.length;
}

/** The first few thousand values, with 0 for a blank. */
function sample({ grid, rows, columns }: Matrix): number[] {
  return rows
    .slice(0, 50)
    .flatMap((row) =>
      columns
        .slice(0, 50)
        .map((column) => (grid.isBlank(row, column) ? 0 : grid.number(row, column))),
    );
}
