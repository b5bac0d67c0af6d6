import type { Sheet } from "../../src/report/sheet";
import { WHOLE_SHEET } from "../../src/workbook/memory-sheet";
import type { MemoryWorkbook } from "../../src/workbook/memory-workbook";
import { parseAddress } from "../../src/grid/address";

export const at = (address: string) => parseAddress(address)!;

export function sheetOf(name: string, more: Partial<Sheet> = {}): Sheet {
  const page = { orientation: "portrait", fit: "width", breaks: [] } satisfies Sheet["page"];
  const empty = { styles: [], numberFormats: [], merges: [], columnWidths: [], charts: [] };
  return { name, rows: [], rowHeights: {}, page, ...empty, ...more };
}

/** The used cells of a sheet. */
export async function cellsOf(workbook: MemoryWorkbook, sheet?: string) {
  const used = await workbook.usedPart({ ...WHOLE_SHEET, sheet });
  return used ? workbook.read(used) : [];
}
