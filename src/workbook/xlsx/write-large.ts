import { writeXlsxStream } from "hucre/xlsx";
import type { CellValue } from "../../grid/area";
import { type MemorySheet, WHOLE_SHEET } from "../memory-sheet";
import { escapeText } from "./cell-text";
import { Package, type PackedPart } from "./package";

/** Building the XML of a sheet whole takes some 350 bytes a cell, and a file may hold millions. */
const MOST_CELLS_AT_ONCE = 100_000;

export function isLarge(sheet: MemorySheet): boolean {
  let cells = 0;
  if (!sheet.written) sheet.values.forEach(WHOLE_SHEET, () => cells++);
  return cells > MOST_CELLS_AT_ONCE;
}

/** A sheet's values alone, written and packed row by row. */
export async function writeLarge(sheet: MemorySheet): Promise<PackedPart> {
  const stream = writeXlsxStream(rowsOf(sheet), { name: sheet.name, inlineStrings: true });
  const archive = await Package.open(new Uint8Array(await new Response(stream).arrayBuffer()));
  return archive.entry("xl/worksheets/sheet1.xml");
}

function* rowsOf(sheet: MemorySheet): Iterable<CellValue[]> {
  const { rows } = sheet.size();
  for (let row = 0; row < rows; row++) {
    const line: CellValue[] = [];
    sheet.values.forEach({ ...WHOLE_SHEET, row, rows: 1 }, (value, _, column) => {
      line[column] = typeof value === "string" ? escapeText(value) : value;
    });
    yield line;
  }
}
