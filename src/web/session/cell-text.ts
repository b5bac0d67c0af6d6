import { format as applyFormat } from "numfmt";
import type { CellValue } from "../../grid/area";
import type { MemoryCell } from "../../workbook/memory-sheet";
import { markOf } from "./numbers";

/** What the grid shows. Text stays as it is under any number format. */
export function shownText(
  { value, format }: Pick<MemoryCell, "value" | "format">,
  locale: string,
): string {
  if (value === null || typeof value === "string") return value ?? "";
  const text = applyFormat(format, value, { locale, throws: false, invalid: "" });
  // A format that can't be read, or that hides the number, must not hide it here.
  return text.trim() === "" ? fullText(value, locale) : text;
}

/** A value with all of the digits that Excel would show, to edit or to copy. */
export function fullText(value: CellValue, locale: string): string {
  if (typeof value !== "number") return shownText({ value, format: "General" }, locale);
  return String(Number(value.toPrecision(15))).replace(".", markOf(locale));
}
