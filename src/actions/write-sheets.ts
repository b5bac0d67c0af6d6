import type { Watch } from "../problem/watch";
import { buildRun, type Part } from "../report/run";
import type { Workbook } from "../workbook/workbook";

/** Of the progress shown; adding the sheets takes the rest. */
const BUILDING_SHARE = 0.2;
const LONGEST_TASK_MS = 40;

/** Adds the sheets of one run under fresh names, all or none, and returns the names. */
export async function writeSheets(
  workbook: Workbook,
  parts: Part[],
  watch: Watch = {},
): Promise<string[]> {
  if (parts.length === 0) return [];
  let resumed = Date.now();
  const sheets = await buildRun(parts, await workbook.sheetNames(), async (share) => {
    if (Date.now() - resumed < LONGEST_TASK_MS) return;
    watch.onProgress?.(share * BUILDING_SHARE);
    await new Promise((resolve) => setTimeout(resolve));
    watch.signal?.throwIfAborted();
    resumed = Date.now();
  });
  watch.signal?.throwIfAborted();
  await workbook.addSheets(sheets, partOf(watch, BUILDING_SHARE, 1));
  return sheets.map((sheet) => sheet.name);
}

/** A watch on one stage of a job, whose progress fills the stretch between these shares. */
export function partOf({ signal, onProgress }: Watch, from: number, to: number): Watch {
  return { signal, onProgress: (share) => onProgress?.(from + share * (to - from)) };
}
