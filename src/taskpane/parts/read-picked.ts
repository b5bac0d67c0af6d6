import { type Area, type Block, cellCount } from "../../grid/area";
import type { Watch } from "../../problem/watch";
import type { Workbook } from "../../workbook/workbook";

/** Up to this size a range is meant as it is, blank edges included. */
const EXACT_CELLS = 10_000;

/** The cells of a picked range. Whole rows or columns mean their used part. */
export async function readPicked(workbook: Workbook, picked: Area, watch: Watch): Promise<Block> {
  const area =
    cellCount(picked) <= EXACT_CELLS
      ? picked
      : ((await workbook.usedPart(picked)) ?? { ...picked, rows: 1, columns: 1 });
  return { area, cells: await workbook.read(area, watch) };
}
