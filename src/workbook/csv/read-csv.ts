import Papa from "papaparse";
import { cellAddress } from "../../grid/address";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../grid/area";
import type { FileNote } from "../../i18n/files";
import { ModiError } from "../../problem/error";
import { MAX_FILE_CELLS } from "../file-limits";
import { MemorySheet, WHOLE_SHEET } from "../memory-sheet";
import { decodeText } from "./decode";
import { findDelimiter } from "./delimiter";
import { type DecimalMark, decimalMarkOf, readNumeral } from "./numerals";

/**
 * Reads CSV or TSV into a sheet. A number such as 1.234, which can be read in two ways, follows
 * `locale` or else what the file shows elsewhere. Failing both, it stays text.
 */
export function readCsv(
  bytes: Uint8Array,
  { name, locale }: { name: string; locale?: string },
): { sheet: MemorySheet; notes: FileNote[] } {
  const { text, guessed } = decodeText(bytes);
  const { delimiter, body } = findDelimiter(text.replace(/\r\n?/g, "\n"));
  requireSheetSize(body, delimiter);
  const sheet = MemorySheet.of(name);
  const marksSeen = fill(sheet, body, delimiter);
  const notes: FileNote[] = guessed ? [{ code: "code-page-assumed" }] : [];

  const mark = locale ? decimalMarkOf(locale) : markOfFile(marksSeen, delimiter);
  const example = mark && settleNumerals(sheet, mark);
  const certain = locale !== undefined || (delimiter === "," && marksSeen.has("."));
  if (example && !certain) notes.push(example);
  return { sheet, notes };
}

/** Counts without parsing, so that an oversized file is refused before it takes any memory. */
function requireSheetSize(text: string, delimiter: string): void {
  const [separator, lineEnd, quote] = [delimiter, "\n", '"'].map((char) => char.charCodeAt(0));
  let [cells, rows, columns] = [0, 0, 1];
  let quoted = false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote) quoted = !quoted;
    if (code !== separator && code !== lineEnd) continue;
    if (code === lineEnd) [rows, columns] = [rows + 1, 1];
    else if (!quoted) columns++;
    if (rows > SHEET_ROWS || columns > SHEET_COLUMNS) {
      throw new ModiError({ code: "file-exceeds-sheet", rows: SHEET_ROWS, columns: SHEET_COLUMNS });
    }
    if (++cells > MAX_FILE_CELLS) {
      throw new ModiError({ code: "file-too-many-cells", limit: MAX_FILE_CELLS });
    }
  }
}

/** Stores each field, as a number if it has just one value. Returns the decimal marks that it met. */
function fill(sheet: MemorySheet, text: string, delimiter: string): Set<DecimalMark> {
  const marks = new Set<DecimalMark>();
  const valueOf = (field: string): string | number => {
    const { ".": point, ",": comma } = readNumeral(field);
    if (point !== undefined && comma !== undefined) return point === comma ? point : field;
    if (point !== comma) marks.add(point === undefined ? "," : ".");
    return point ?? comma ?? field;
  };
  let row = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    fastMode: false,
    step: ({ data, errors }) => {
      if (errors.length > 0) throw new ModiError({ code: "file-stray-quote", row: row + 1 });
      data.forEach((field, column) => {
        if (field !== "") sheet.values.set(row, column, valueOf(field));
      });
      row++;
    },
  });
  return marks;
}

/** Excel parts fields by commas only where the comma is not the decimal mark. */
function markOfFile(seen: Set<DecimalMark>, delimiter: string): DecimalMark | undefined {
  if (seen.size > 0) return seen.size === 1 ? [...seen][0] : undefined;
  return delimiter === "," ? "." : undefined;
}

/** Turns the fields that waited for the decimal mark into numbers. Returns the first as an example. */
function settleNumerals(sheet: MemorySheet, mark: DecimalMark): FileNote | undefined {
  let example: FileNote | undefined;
  sheet.values.forEach(WHOLE_SHEET, (text, row, column) => {
    if (typeof text !== "string") return;
    const value = readNumeral(text)[mark];
    if (value === undefined) return;
    sheet.values.set(row, column, value);
    example ??= { code: "decimal-mark-assumed", cell: cellAddress(row, column), text, mark };
  });
  return example;
}
