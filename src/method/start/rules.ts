import type { Cell } from "../../problem/types";
import { cellsOf, columnLine, rowLine } from "../cells";
import { add, compare, type Exact, least, subtract } from "../exact";
import { walk } from "../loop";
import type { FullMethod, StartRule } from "../settings";
import { byCost, costAmount, costAt, gapAmount, type Table } from "../table";
import type { Amount, Line, Penalty, StartReason } from "../types";
import type { Progress } from "./progress";

export type StartCandidate = { cell: Cell; line?: Line };

/** The cells that a rule rates best, what they are rated at, and why one of them is filled. */
export type Proposal = {
  candidates: StartCandidate[];
  value: Amount;
  reason: (taken: StartCandidate) => StartReason;
  /** All the candidates get filled whatever their order, so they are no tie. */
  anyOrder?: true;
};

type Open = Pick<Progress, "rows" | "columns">;

const RULES: Record<StartRule, (table: Table, open: Open) => Proposal> = {
  northwest: (table, { rows, columns }) =>
    cheapest(table, [[rows[0], columns[0]]], { kind: "northwest" }),
  "least-cost": (table, { rows, columns }) =>
    cheapest(table, cellsOf(rows, columns), { kind: "least-cost" }),
  "row-minimum": (table, open) => cheapestOfLine(table, open, rowLine(open.rows[0])),
  "column-minimum": (table, open) => cheapestOfLine(table, open, columnLine(open.columns[0])),
  vogel,
  russell,
};

export function propose(
  table: Table,
  open: Open,
  rule: StartRule,
  dummyCells: FullMethod["dummyCells"],
): Proposal {
  const { dummy } = table;
  const line = lastLine(open);
  if (rule === "russell" && line) {
    // In the last line, all of Russell's differences are equal.
    const cells = openCells(open, line).sort(byCost(table));
    const candidates = cells.map((cell) => ({ cell }));
    return { ...cheapest(table, cells, { kind: "last-line", line }), candidates, anyOrder: true };
  }
  if (!dummy || dummyCells === "ordinary" || rule === "northwest") return RULES[rule](table, open);
  const rows = open.rows.filter((row) => dummy.kind !== "row" || row !== dummy.index);
  const columns = open.columns.filter((column) => dummy.kind === "row" || column !== dummy.index);
  if (rows.length > 0 && columns.length > 0) return RULES[rule](table, { rows, columns });
  return cheapest(table, [[open.rows[0], open.columns[0]]], { kind: "dummy" });
}

/** The cheapest of the cells that can take a basic 0. */
export function proposeZero(table: Table, basis: readonly Cell[]): Proposal {
  return cheapest(table, cellsClosingNoLoop(table, basis), { kind: "zero-cheapest" });
}

/** The cells whose row and column the basic cells don't yet join. */
export function cellsClosingNoLoop(table: Table, basis: readonly Cell[]): Cell[] {
  const group: Record<Line["kind"], number[]> = { row: [], column: [] };
  for (const row of table.supply.keys()) {
    if (row in group.row) continue;
    for (const { line } of walk(basis, rowLine(row))) group[line.kind][line.index] = row;
  }
  return table.cells.filter(([row, column]) => group.row[row] !== group.column[column]);
}

function cheapest(table: Table, cells: Cell[], reason: StartReason): Proposal {
  const best = least(cells, byCost(table));
  return {
    candidates: best.map((cell) => ({ cell })),
    value: costAmount(table, costAt(table, best[0])),
    reason: () => reason,
  };
}

function openCells({ rows, columns }: Open, line: Line): Cell[] {
  return line.kind === "row" ? cellsOf([line.index], columns) : cellsOf(rows, [line.index]);
}

function lastLine({ rows, columns }: Open): Line | null {
  if (rows.length === 1) return rowLine(rows[0]);
  return columns.length === 1 ? columnLine(columns[0]) : null;
}

function cheapestOfLine(table: Table, open: Open, line: Line): Proposal {
  return cheapest(table, openCells(open, line), { kind: "line-minimum", line });
}

function vogel(table: Table, open: Open): Proposal {
  const { rows, columns } = open;
  const last = lastLine(open);
  if (last) return cheapest(table, openCells(open, last), { kind: "last-line", line: last });
  const rated = [...rows.map(rowLine), ...columns.map(columnLine)].map((line) => {
    const cells = openCells(open, line).sort(byCost(table));
    const [lowest, next] = [costAt(table, cells[0]), costAt(table, cells[1])];
    return { line, cells, lowest, next, gap: subtract(next, lowest) };
  });
  const best = least(rated, (a, b) => compare(b.gap, a.gap));
  const candidates = best.flatMap(({ line, cells }) =>
    least(cells, byCost(table)).map((cell) => ({ cell, line })),
  );

  const penaltyOf = (kind: Line["kind"], index: number): Penalty => {
    const found = rated.find(({ line }) => line.kind === kind && line.index === index);
    if (!found) return null;
    const [cheapest, next] = [costAmount(table, found.lowest), costAmount(table, found.next)];
    return { cheapest, next, penalty: gapAmount(table, found.gap) };
  };
  return {
    // A row and a column that point to the same cell leave nothing to choose.
    candidates: withoutRepeats(candidates),
    value: gapAmount(table, best[0].gap),
    reason: ({ line = best[0].line }) => ({
      kind: "vogel",
      line,
      rowPenalties: table.supply.map((_, row) => penaltyOf("row", row)),
      columnPenalties: table.demand.map((_, column) => penaltyOf("column", column)),
    }),
  };
}

function withoutRepeats(candidates: StartCandidate[]): StartCandidate[] {
  const seen = new Set<string>();
  return candidates.filter(({ cell }) => !seen.has(String(cell)) && seen.add(String(cell)));
}

function russell(table: Table, open: Open): Proposal {
  const dearest = (line: Line): Exact =>
    costAt(table, least(openCells(open, line), (a, b) => byCost(table)(b, a))[0]);
  const ofRow = new Map(open.rows.map((row) => [row, dearest(rowLine(row))]));
  const ofColumn = new Map(open.columns.map((column) => [column, dearest(columnLine(column))]));
  const differences = table.costs.map((costs, row) =>
    costs.map((cost, column) => {
      const [inRow, inColumn] = [ofRow.get(row), ofColumn.get(column)];
      return inRow && inColumn && subtract(cost, add(inRow, inColumn));
    }),
  );
  const rated = table.cells.flatMap((cell) => {
    const difference = differences[cell[0]][cell[1]];
    return difference ? [{ cell, difference }] : [];
  });
  const best = least(rated, (a, b) => compare(a.difference, b.difference));

  const shown = (value: Exact | undefined): Amount | null =>
    value ? costAmount(table, value) : null;
  return {
    candidates: best.map(({ cell }) => ({ cell })),
    value: costAmount(table, best[0].difference),
    reason: () => ({
      kind: "russell",
      rowDearest: table.supply.map((_, row) => shown(ofRow.get(row))),
      columnDearest: table.demand.map((_, column) => shown(ofColumn.get(column))),
      differences: differences.map((row) => row.map(shown)),
    }),
  };
}
