import { isOwnSheet } from "../../report/imprint";
import { STYLES } from "../../report/styles";
import type { MemorySheet } from "../../workbook/memory-sheet";
import type { Spot } from "./cursor";
import type { Message } from "./message";

/** Whether MODI wrote this sheet here as a report, rather than as a table to solve. */
export function isReport(sheet: MemorySheet): boolean {
  return sheet.written !== undefined && isOwnSheet(sheet.values.get(0, 0));
}

/** Nothing is recalculated, so an edited report would contradict its own formulas. */
export function isLocked(sheet: MemorySheet, { row, column }: Spot): boolean {
  if (!sheet.written) return false;
  const { formula, style } = sheet.cell(row, column);
  return formula !== undefined || (isReport(sheet) && style?.fill !== STYLES.blank.fill);
}

export function lockMessage(sheet: MemorySheet): Message {
  const hasBlanks = sheet.written?.styles.some(({ style }) => style === "blank");
  return {
    intent: "info",
    text: ({ grid }) => (hasBlanks ? grid.lockedPractice : grid.locked),
    passing: true,
  };
}
