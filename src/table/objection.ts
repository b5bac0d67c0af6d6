import { localAddress } from "../grid/address";
import type { Area } from "../grid/area";
import type { Fault } from "../i18n/faults";
import { ModiError } from "../problem/error";
import type { Grid } from "./cells/grid";
import type { Objection } from "./types";

/** A fault that names cells, before it is told which. */
type Unplaced<Each = Fault> = Each extends { cell: string } ? Omit<Each, "cell"> : never;

export function objection(at: Area, fault: Unplaced): Objection {
  return { fault: { ...fault, cell: localAddress(at) }, at };
}

export function refusal(at: Area, fault: Unplaced): ModiError {
  return errorOf(objection(at, fault));
}

export function errorOf({ fault, at }: Objection): ModiError {
  return new ModiError(fault, at);
}

/** The facts about a cell that contradicts one further up its column. */
export function clashOf(
  grid: Grid,
  first: number,
  row: number,
  column: number,
): { found: string; firstCell: string; firstFound: string } {
  return {
    found: grid.text(row, column),
    firstCell: localAddress(grid.at(first, column)),
    firstFound: grid.text(first, column),
  };
}
