import type { Area } from "../grid/area";
import { describeFault, type Fault } from "../i18n/faults";

/** Bad input, or a workbook that refused. `message` is English; `fault` gives any language. */
export class ModiError extends Error {
  override readonly name = "ModiError";
  readonly code: string;

  /** @param at The cells to blame, where the input came from cells. */
  constructor(
    readonly fault: Fault,
    readonly at?: Area,
  ) {
    super(describeFault(fault, "en"));
    this.code = fault.code;
  }
}
