import { STYLES } from "../../report/styles";
import type { CellStyle } from "../../workbook/cell-styles";
import { type MemorySheet, WHOLE_SHEET } from "../../workbook/memory-sheet";
import type { Spot } from "./cursor";
import type { Message } from "./message";

/** A sheet of results or for practice. One that came back without its styles is just cells. */
export function isReport(sheet: MemorySheet): boolean {
  return sheet.isOwn && sheet.styles.get(0, 0)?.color !== undefined;
}

export function isToFill(style: CellStyle | undefined): boolean {
  return style?.fill === STYLES.blank.fill;
}

export function isPractice(sheet: MemorySheet): boolean {
  let found = false;
  sheet.styles.forEach(WHOLE_SHEET, (style) => (found ||= isToFill(style)));
  return found;
}

/** Nothing is recalculated, so an edited report would contradict its own formulas. */
export function isLocked(sheet: MemorySheet, { row, column }: Spot): boolean {
  return isReport(sheet) && !isToFill(sheet.styles.get(row, column));
}

export function lockMessage(sheet: MemorySheet): Message {
  const sentence = isPractice(sheet) ? "lockedPractice" : "locked";
  return { intent: "info", text: ({ grid }) => grid[sentence], passing: true };
}
