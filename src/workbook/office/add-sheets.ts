import { ModiError } from "../../problem/error";
import type { Watch } from "../../problem/watch";
import type { Sheet } from "../../report/sheet";
import { Drafts } from "./drafts";
import { sheetStrokes } from "./draw/sheet";
import { CALL_BYTES, type Stroke } from "./draw/stroke";
import { excelFault, hasCode, inExcel } from "./request";

/** Strokes overestimate their size, and Excel on the web takes 5 MB. */
const REQUEST_BYTES = 4_500_000;
const LONGEST_TASK_MS = 40;

/** A stroke, the sheet that it belongs on, and the share of the run that is done after it. */
type Step = Stroke & { sheetId: string; share: number };

/**
 * Adds all of the sheets or none: one request to add them, then as few as hold their contents.
 * @param unfinished Holds their ids meanwhile.
 */
export async function addSheets(
  sheets: Sheet[],
  unfinished: Set<string>,
  watch: Watch = {},
): Promise<void> {
  watch.signal?.throwIfAborted();
  if (sheets.length === 0) return;
  const drafts = new Drafts(sheets.length);
  try {
    await drafts.add();
    for (const id of drafts.ids) unfinished.add(id);
    for (const batch of batches(steps(sheets, drafts.ids))) {
      await send(batch, watch.signal);
      drafts.renamed(sheets.map((sheet) => sheet.name));
      watch.onProgress?.(batch[batch.length - 1].share);
    }
    watch.signal?.throwIfAborted();
  } catch (error) {
    throw await undone(error, { drafts, sheets, signal: watch.signal });
  } finally {
    for (const id of drafts.ids) unfinished.delete(id);
  }
}

function* steps(sheets: Sheet[], ids: string[]): Generator<Step> {
  // All names come first, as a formula may refer to any of the sheets.
  for (const [index, { name }] of sheets.entries()) {
    const draw = (target: Excel.Worksheet): void => void (target.name = name);
    yield { bytes: CALL_BYTES * 2, draw, sheetId: ids[index], share: 0 };
  }
  for (const [index, sheet] of sheets.entries()) {
    const strokes = sheetStrokes(sheet);
    for (const [done, stroke] of strokes.entries()) {
      const share = (index + done / strokes.length) / sheets.length;
      yield { ...stroke, sheetId: ids[index], share };
    }
  }
  const draw = (target: Excel.Worksheet): void => target.activate();
  yield { bytes: CALL_BYTES, draw, sheetId: ids[0], share: 1 };
}

function* batches(all: Iterable<Step>): Generator<Step[]> {
  let batch: Step[] = [];
  let bytes = 0;
  for (const step of all) {
    if (bytes + step.bytes > REQUEST_BYTES && batch.length > 0) {
      yield batch;
      [batch, bytes] = [[], 0];
    }
    batch.push(step);
    bytes += step.bytes;
  }
  yield batch;
}

function send(batch: Step[], signal: AbortSignal | undefined): Promise<void> {
  return inExcel(async (context) => {
    const targets = new Map<string, Excel.Worksheet>();
    let restedAt = performance.now();
    for (const { sheetId, draw } of batch) {
      const target = targets.get(sheetId) ?? context.workbook.worksheets.getItem(sheetId);
      targets.set(sheetId, target);
      draw(target);
      if (performance.now() - restedAt > LONGEST_TASK_MS) {
        await new Promise((resolve) => setTimeout(resolve));
        restedAt = performance.now();
      }
    }
    signal?.throwIfAborted();
    await context.sync();
  });
}

/** Removes what the run has added, and gives the error that says what happened. */
async function undone(
  error: unknown,
  { drafts, sheets, signal }: { drafts: Drafts; sheets: Sheet[]; signal?: AbortSignal },
): Promise<unknown> {
  // Excel refuses a request during a cell edit as a whole.
  if (drafts.ids.length === 0 && hasCode(error, Excel.ErrorCodes.invalidOperationInCellEditMode)) {
    return excelFault(error, { outcome: "untouched" });
  }
  const undo = await drafts.remove();
  if (signal?.aborted) {
    const clean = undo.outcome === "removed" || undo.outcome === "untouched";
    return clean ? signal.reason : new ModiError({ code: "cancelled-with-sheets-left", undo });
  }
  const others = new Set(drafts.otherNames.map((name) => name.toLowerCase()));
  const taken = sheets.find(({ name }) => others.has(name.toLowerCase()));
  if (taken) return new ModiError({ code: "sheet-name-taken", name: taken.name, undo });
  if (undo.outcome !== "waiting" && (await isStructureProtected())) {
    return new ModiError({ code: "structure-protected", undo });
  }
  return excelFault(error, undo);
}

/** Microsoft documents no error code for this cause, so we ask. */
function isStructureProtected(): Promise<boolean> {
  return inExcel(async (context) => {
    const protection = context.workbook.protection.load("protected");
    await context.sync();
    return protection.protected;
  }).catch(() => false);
}
