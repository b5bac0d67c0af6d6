import type { Block } from "../grid/area";
import { range } from "./arrays";
import { classify } from "./cells/classify";
import { flipMatrix, type Grid, type Matrix } from "./cells/grid";
import { markNumericLabels } from "./cells/numeric-labels";
import { keyOf } from "./cells/words";
import type { RouteCells, RouteColumn } from "./draft";
import { blocksLabelled } from "./layouts/twins";
import { refusal } from "./objection";
import { placementArea } from "./placement";
import { matricesIn } from "./structure/fit";
import { namesOf } from "./structure/titles";
import type { Placement, Reading } from "./types";

type Known = Pick<Reading, "problem" | "transposed" | "costCells" | "decisions">;

/** Finds the cell of each route in a further range, such as capacities or today's shipments. */
export function routesIn(block: Block, reading: Known, locale?: string): RouteCells {
  const { sources, destinations, supply, demand } = reading.problem;
  const grid = classify(block, locale);
  const hasWords = range(0, grid.rows).some((row) => grid.isWord(row, 0) || grid.isWord(row, 1));
  const literal = [reading.decisions, reading.costCells].flatMap((placement) =>
    placement && !namesOf(matricesIn(grid)[0] ?? { grid, rows: [0], columns: [0] }).length
      ? (sameShape(grid, placement, block, reading) ?? [])
      : [],
  );
  if (literal.length > 0) return literal[0];
  if (hasWords || grid.isBlank(0, 0)) markNumericLabels(grid);
  const labelled =
    sources &&
    destinations &&
    (blocksLabelled(grid, sources, destinations)[0] ?? listIn(grid, sources, destinations));
  if (labelled) return labelled;
  const fit = matricesIn(grid)
    .flatMap((matrix) =>
      reading.transposed ? [flipMatrix(matrix), matrix] : [matrix, flipMatrix(matrix)],
    )
    .find(({ rows, columns }) => rows.length === supply.length && columns.length === demand.length);
  if (!fit) {
    const [rows, columns] = reading.transposed ? [demand, supply] : [supply, demand];
    throw refusal(block.area, { code: "wrong-shape", rows: rows.length, columns: columns.length });
  }
  requireSameOrder(fit, sources);
  requireSameOrder(flipMatrix(fit), destinations);
  return fit;
}

/** The range is the decision block, or it has the very shape of the costs, spacers and all. */
function sameShape(
  grid: Grid,
  placement: Placement,
  { area }: Block,
  reading: Known,
): RouteCells | null {
  const own = placementArea(placement);
  const isThere = own.row === area.row && own.column === area.column && own.sheet === area.sheet;
  if (placement === reading.decisions && !isThere) return null;
  if (placement.kind === "list") {
    const header = area.rows - own.rows;
    if (area.columns !== 1 || header < 0 || header > Number(grid.isWord(0, 0))) return null;
    return {
      ...placement,
      grid,
      column: 0,
      rows: placement.rows.map((row) => row - own.row + header),
    };
  }
  if (own.rows !== area.rows || own.columns !== area.columns) return null;
  const [top, left] = placement.transposed ? [own.column, own.row] : [own.row, own.column];
  return {
    grid: placement.transposed ? grid.flip : grid,
    rows: placement.sources.map((line) => line - top),
    columns: placement.destinations.map((line) => line - left),
  };
}

/** From, to and a number on each row. */
function listIn(grid: Grid, sources: string[], destinations: string[]): RouteColumn | null {
  const [from, to] = [sources, destinations].map(
    (names) => new Map(names.map((name, at) => [keyOf(name), at])),
  );
  const placeAt = (places: Map<string, number>, row: number, column: number): number =>
    places.get(keyOf(grid.text(row, column))) ?? -1;
  const top = [0, 1].find((row) => placeAt(from, row, 0) >= 0 && placeAt(to, row, 1) >= 0);
  if (top === undefined || grid.columns < 3 || !grid.isWord(top, 1)) return null;
  const rows = range(top, grid.rows).filter((row) => !grid.isBlank(row, 1));
  const [starts, ends] = [from, to].map((places, column) =>
    rows.map((row) => {
      const place = placeAt(places, row, column);
      if (place >= 0) return place;
      throw refusal(grid.at(row, column), { code: "unknown-place", found: grid.text(row, column) });
    }),
  );
  return { grid, column: 2, rows, sources: starts, destinations: ends };
}

/** Cells are matched by position only if their labels don't contradict it. */
function requireSameOrder(matrix: Matrix, names: string[] | undefined): void {
  const [labels] = namesOf(matrix);
  if (!labels || !names) return;
  const known = new Set(names.map(keyOf));
  const moved = labels.findIndex(
    (label, at) => known.has(keyOf(label)) && keyOf(label) !== keyOf(names[at]),
  );
  if (moved < 0) return;
  const own = new Set(labels.map(keyOf));
  const place = names.find((name) => !own.has(keyOf(name)));
  if (place !== undefined)
    throw refusal(matrix.grid.around(matrix.rows, matrix.columns), { code: "not-listed", place });
  const rows = new Map(labels.map((label, at) => [keyOf(label), matrix.rows[at]]));
  names.forEach((name, at) => (matrix.rows[at] = rows.get(keyOf(name)) ?? -1));
}
