import { partsOf } from "../../method/amounts";
import type { Amount } from "../../method/types";
import type { Cell } from "../../problem/types";
import type { SheetBuilder } from "../layout/builder";
import { liveSum, minus, plus, type Slot, type Term } from "../layout/formulas";
import { numberWidth, textWidth } from "../layout/measure";
import { digitsFor, formatFor } from "../layout/number-formats";
import { STYLES } from "../styles";
import type { StepView } from "../view/types";
import { areaOf, type Grid, multipleSlot } from "./grid";
import { putSplit } from "./tableau";

/** A drawn tableau, and the one that holds its costs: itself, unless it is compact. */
type Drawn = { page: SheetBuilder; grid: Grid; costs: Grid };

/** Turns the potentials and the reduced costs into formulas. */
export function makeLive(drawn: Drawn, { iteration, tableau }: StepView, reversed: boolean): void {
  if (!iteration) return;
  const { grid, costs } = drawn;
  const [add, subtract] = reversed ? [minus, plus] : [plus, minus];
  const evaluate = (cell: Cell, terms: Term[]): void => {
    const { evaluation } = tableau.cells[cell[0]][cell[1]];
    if (evaluation) putSum(drawn, grid.evaluation(cell), terms, evaluation.amount);
  };
  if (iteration.steppingStones) {
    for (const { loop } of iteration.steppingStones) {
      evaluate(
        loop[0],
        loop.map((cell, place) => (place % 2 === 0 ? add : subtract)(costs.cost(cell))),
      );
    }
    return;
  }

  const u = tableau.rows.map((_, row) => grid.rowMargin(row));
  const v = tableau.columns.map((_, column) => grid.columnMargin(column));
  for (const { line, cell } of iteration.derivation) {
    if (!cell) continue;
    const [row, column] = cell;
    const cost = plus(costs.cost(cell));
    if (line.kind === "row") putSum(drawn, u[row], [cost, minus(v[column])], iteration.u[row]);
    else putSum(drawn, v[column], [cost, minus(u[row])], iteration.v[column]);
  }
  u.forEach((ui, row) =>
    v.forEach((vj, column) => {
      const [cost, potentials] = [add(costs.cost([row, column])), [subtract(ui), subtract(vj)]];
      evaluate([row, column], reversed ? [...potentials, cost] : [cost, ...potentials]);
    }),
  );
}

/** A row under the tableau with the sum of quantity × cost over the basic cells. */
export function addTotal({ page, grid, costs }: Drawn, { total, tableau }: StepView): void {
  if (!total) return;
  const row = page.row++;
  const { m, constant } = partsOf(total.amount);
  const basic = tableau.cells.flatMap((cells, i) =>
    cells.flatMap((cell, j): Cell[] => (cell.quantity ? [[i, j]] : [])),
  );
  const multiple = areaOf({ row, column: 1 }, m === 0 ? 0 : Math.max(2, grid.span));
  const first = 1 + multiple.columns;
  const rest = areaOf({ row, column: first }, Math.min(6, grid.whole.columns - first));
  const digits = digitsFor([constant]);

  page.put(row, 0, total.label);
  page.fit(0, textWidth(total.label, STYLES.total));
  page.setHeight(row, 24);
  page.style("total", areaOf({ row, column: 0 }, first + rest.columns));
  page.style("leading", rest);
  page.merge(rest);
  page.fitAcross(rest, numberWidth([Math.abs(constant)], `"+ "${digits}`, STYLES.total));
  if (m === 0) page.format(formatFor([constant]), areaOf(rest));
  else {
    putSplit(page, [multiple, rest], total, digits);
    page.merge(multiple);
    page.style("number", multiple);
    page.fitAcross(multiple, numberWidth([m], `${digitsFor([m])}"M"`, STYLES.total));
    const closed = basic.filter(([i, j]) => typeof tableau.cells[i][j].cost.amount !== "number");
    const terms = closed.map((cell) => plus(grid.quantity(cell), multipleSlot(costs.cost(cell))));
    page.put(row, multiple.column, liveSum(page, terms, m));
    if (constant === 0) return;
  }
  const terms = basic.map((cell) => plus(grid.quantity(cell), costs.cost(cell)));
  page.put(row, first, liveSum(page, terms, constant));
}

/** The same sum is taken over the multiples of M and over the rests. An empty cell counts as 0. */
function putSum({ page }: Drawn, slot: Slot, terms: Term[], amount: Amount): void {
  const { m, constant } = partsOf(amount);
  if (m === 0 || constant !== 0) page.put(slot.row, slot.column, liveSum(page, terms, constant));
  if (m === 0) return;
  const multiples = terms.map(({ sign, factors }) => ({
    sign,
    factors: factors.map(multipleSlot),
  }));
  page.put(slot.row, multipleSlot(slot).column, liveSum(page, multiples, m));
}
