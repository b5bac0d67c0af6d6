import type { Area } from "../grid/area";
import { flipMatrix, type Grid, type Matrix } from "./cells/grid";
import { areaOf, type Strip } from "./structure/strip";
import type { Note, Objection, Placement } from "./types";

/** One column of a route list: the row of each route, and the places at its ends. */
export type RouteColumn = {
  grid: Grid;
  column: number;
  rows: number[];
  sources: number[];
  destinations: number[];
};

/** A cell for each route. A matrix has a row for each source. */
export type RouteCells = Matrix | RouteColumn;

export type End = { names?: string[]; quantities: Strip };

/** What each layout's reader gives: where everything lies, before any value is checked. */
export type Draft = {
  costs: RouteCells;
  sources: End;
  destinations: End;
  capacity?: RouteCells;
  decisions?: RouteCells;
  /** Running totals, which are passed over knowingly. */
  totals?: Strip[];
  captions: string[];
  notes: Note[];
  /** Why the user should confirm this reading. */
  doubt?: Objection;
};

/** What came of taking one block as the costs: its readings, or what it lacks. */
export type Finding = { at: Area; drafts: Draft[]; lack?: Objection };

/** Where the costs lie, and then each other part. */
export function partsOf({ costs, capacity, decisions, sources, destinations }: Draft): Area[] {
  const blocks = [costs, capacity, decisions].flatMap((cells) =>
    cells ? areaOfRoutes(cells) : [],
  );
  return [...blocks, areaOf(sources.quantities), areaOf(destinations.quantities)];
}

function isMatrix(cells: RouteCells): cells is Matrix {
  return "columns" in cells;
}

export function swapDraft(draft: Draft): Draft {
  const swap = (cells: RouteCells): RouteCells =>
    isMatrix(cells)
      ? flipMatrix(cells)
      : { ...cells, sources: cells.destinations, destinations: cells.sources };
  return {
    ...draft,
    costs: swap(draft.costs),
    sources: draft.destinations,
    destinations: draft.sources,
    capacity: draft.capacity && swap(draft.capacity),
    decisions: draft.decisions && swap(draft.decisions),
  };
}

export function forEachRoute(
  cells: RouteCells,
  visit: (row: number, column: number, source: number, destination: number) => void,
): void {
  if (!isMatrix(cells)) {
    cells.rows.forEach((row, at) =>
      visit(row, cells.column, cells.sources[at], cells.destinations[at]),
    );
    return;
  }
  const { rows, columns } = cells;
  for (let source = 0; source < rows.length; source++) {
    for (let destination = 0; destination < columns.length; destination++) {
      visit(rows[source], columns[destination], source, destination);
    }
  }
}

export function areaOfRoutes(cells: RouteCells): Area {
  return cells.grid.around(cells.rows, isMatrix(cells) ? cells.columns : [cells.column]);
}

export function placementOf(cells: RouteCells): Placement {
  const { grid } = cells;
  const sheet = grid.data.sheet === undefined ? {} : { sheet: grid.data.sheet };
  const rows = cells.rows.map((row) => grid.sheetLine(row));
  if (isMatrix(cells)) {
    const destinations = cells.columns.map((column) => grid.flip.sheetLine(column));
    return { kind: "matrix", ...sheet, transposed: grid.flipped, sources: rows, destinations };
  }
  const { sources, destinations } = cells;
  return {
    kind: "list",
    ...sheet,
    column: grid.flip.sheetLine(cells.column),
    rows,
    sources,
    destinations,
  };
}
