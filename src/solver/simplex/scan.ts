import type { Basis } from "./basis";
import { isLongSide, scatter } from "./graph";
import { Shortlists } from "./shortlists";

/** A line that is many times as long as the table is wide gets this share of as many more routes. */
const LONG_LINE_SHARE = 0.2;

/** Admits about `perLine` routes of each row and column: the least reduced costs below `bar`. */
export function admitCheapest(
  basis: Basis,
  potential: Float64Array,
  { perLine, bar }: { perLine: number; bar: number },
): void {
  const { rows, columns, cells } = basis.graph;
  const ofRows = new Shortlists(rows, listLength(perLine, rows, columns), bar);
  const ofColumns = new Shortlists(columns, listLength(perLine, columns, rows), bar);
  const scan = {
    cells,
    columns,
    u: potential,
    v: potential.subarray(rows),
    bar,
    ofRows,
    ofColumns,
  };

  // In table order, ties would all go to the first lines, and sorted costs would each beat the last.
  const stride = strideThrough(rows);
  for (let step = 0, row = 0; step < rows; step++, row = (row + stride) % rows) {
    const start = scatter(step, columns);
    scanRow(scan, row, start, columns);
    scanRow(scan, row, 0, start);
  }
  for (let slot = Math.max(ofRows.length, ofColumns.length) - 1; slot >= 0; slot--) {
    ofRows.visitSlot(slot, (row, column) => basis.admit(row, column));
    ofColumns.visitSlot(slot, (column, row) => basis.admit(row, column));
  }
}

type Scan = {
  cells: Float64Array;
  columns: number;
  u: Float64Array;
  v: Float64Array;
  bar: number;
  ofRows: Shortlists;
  ofColumns: Shortlists;
};

function scanRow(scan: Scan, row: number, from: number, to: number): void {
  const { cells, v, bar, ofRows, ofColumns } = scan;
  const columnBars = ofColumns.bar;
  const start = row * scan.columns;
  const u = scan.u[row];
  let rowBar = ofRows.bar[row];
  for (let column = from; column < to; column++) {
    const reduced = cells[start + column] + u - v[column];
    if (reduced >= bar) continue;
    if (reduced < columnBars[column]) ofColumns.add(column, row, reduced);
    if (reduced < rowBar) {
      ofRows.add(row, column, reduced);
      rowBar = ofRows.bar[row];
    }
  }
}

function listLength(perLine: number, lines: number, crossLines: number): number {
  if (isLongSide(lines, crossLines)) return 1;
  const wanted = perLine * Math.max(1, (LONG_LINE_SHARE * crossLines) / lines);
  return Math.min(crossLines, Math.ceil(wanted));
}

/** A long step that reaches every index once before it returns. */
function strideThrough(length: number): number {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  let stride = scatter(1, length);
  while (divisor(stride, length) > 1) stride++;
  return stride;
}
