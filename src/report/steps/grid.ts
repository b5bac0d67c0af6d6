import type { Area } from "../../grid/area";
import type { Cell } from "../../problem/types";
import type { Slot } from "../layout/formulas";

type Shape = {
  /** The row of the column labels. */
  top: number;
  rows: number;
  columns: number;
  /** One cell for each route, which holds its quantity or its reduced cost. */
  compact: boolean;
  /** Amounts take two cells, so that both can be formulas: the multiple of M, then the rest. */
  splitM: boolean;
  margins: boolean;
};

/**
 * Where the parts of a tableau lie. A route is a square of four cells, and the loop is traced along
 * the lines between them. Labels are in column A.
 *
 *     sign      cost
 *     quantity  reduced cost
 */
export class Grid {
  /** The rows and columns of the sheet that one route takes. */
  readonly height: number;
  readonly span: number;

  constructor(readonly shape: Shape) {
    this.height = shape.compact ? 1 : 2;
    this.span = this.height + (shape.splitM ? 1 : 0);
  }

  get routes(): Area {
    const { top, rows, columns } = this.shape;
    return { row: top + 1, column: 1, rows: rows * this.height, columns: columns * this.span };
  }

  /** With labels and margins. */
  get whole(): Area {
    const { top, margins, splitM } = this.shape;
    const { rows, columns } = this.routes;
    const marginColumns = margins ? (splitM ? 2 : 1) : 0;
    return {
      row: top,
      column: 0,
      rows: rows + (margins ? 3 : 2),
      columns: columns + 2 + marginColumns,
    };
  }

  route([row, column]: Cell): Area {
    const { height, span, shape } = this;
    return {
      row: shape.top + 1 + row * height,
      column: 1 + column * span,
      rows: height,
      columns: span,
    };
  }

  sign(cell: Cell): Slot {
    const { row, column } = this.route(cell);
    return { row, column };
  }

  cost(cell: Cell): Slot {
    const { row, column } = this.route(cell);
    return { row, column: column + this.span - 1 };
  }

  evaluation(cell: Cell): Slot {
    const { row, column } = this.cost(cell);
    return { row: row + this.height - 1, column };
  }

  quantity(cell: Cell): Slot {
    const slot = this.evaluation(cell);
    return this.shape.compact ? slot : { row: slot.row, column: this.sign(cell).column };
  }

  supply(row: number): Slot {
    return { row: this.quantity([row, 0]).row, column: 1 + this.routes.columns };
  }

  demand(column: number): Slot {
    return { row: this.routes.row + this.routes.rows, column: this.quantity([0, column]).column };
  }

  rowMargin(row: number): Slot {
    return { row: this.supply(row).row, column: this.whole.columns - 1 };
  }

  columnMargin(column: number): Slot {
    const above = this.shape.splitM ? this.cost([0, column]) : this.quantity([0, column]);
    return { row: this.demand(column).row + 1, column: above.column };
  }
}

/** The cell of an amount's multiple of M. */
export function multipleSlot({ row, column }: Slot): Slot {
  return { row, column: column - 1 };
}

export function areaOf({ row, column }: Slot, columns: number = 1): Area {
  return { row, column, rows: 1, columns };
}
