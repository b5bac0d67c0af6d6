import { type Area, cellArea, intersect, SHEET_COLUMNS, SHEET_ROWS } from "../../grid/area";
import { freshNames } from "../../report/names";
import { MemorySheet, WHOLE_SHEET } from "../../workbook/memory-sheet";
import { contains, cursorOn } from "../session/cursor";
import { fitColumns } from "../session/fit-columns";
import { entriesFrom, type Entry } from "../session/history";
import { isLocked, isReport, lockMessage } from "../session/locks";
import type { Message } from "../session/message";
import type { Session } from "../session/session";
import { type Clip, type Pasted, readClipboard } from "./read-clipboard";

/**
 * Pastes at the selection. A table that would mix there with the remains of another one, and be
 * read together with them, gets a sheet of its own.
 * @param sheetName For that sheet.
 */
export function paste(session: Session, clip: Clip, sheetName: string): void {
  const pasted = readClipboard(clip, session.locale);
  const { values, notes } = pasted;
  if (values.length === 0) return session.say(...notes);
  session.setDraft(null);
  const { sheet } = session;
  const selected = session.cursor.areas[session.cursor.areas.length - 1];
  const target = { ...selected, rows: values.length, columns: values[0].length };
  const isTable = target.rows > 1 && target.columns > 1;
  const locked = changesLockedCells(sheet, target, pasted);
  if (locked && !isTable) return session.say(lockMessage(sheet));

  if (locked || !hasRoom(sheet, target, pasted) || (isTable && mixes(sheet, target, selected))) {
    notes.push(...addSheet(session, pasted, sheetName));
  } else {
    session.fill(target, values);
    // Part of a table must not be taken for a whole one. One cell stands for all that is around it.
    const corner = cellArea(target.row, target.column, sheet.name);
    session.select(cursorOn([coversAll(sheet, target) ? target : corner]));
  }
  session.say(...session.messages, ...notes.map((note) => ({ ...note, passing: true })));
}

/** A practice tableau may be copied onto the next, as its locked costs stay the same. */
function changesLockedCells(sheet: MemorySheet, target: Area, { values }: Pasted): boolean {
  const changes = (entry: Entry): boolean =>
    isLocked(sheet, entry) && entry.value !== (sheet.values.get(entry.row, entry.column) ?? null);
  return isReport(sheet) && entriesFrom(target, values).some(changes);
}

/** No value may fall off the sheet, or under a merged cell where nobody sees it. */
function hasRoom(sheet: MemorySheet, target: Area, { values }: Pasted): boolean {
  if (target.row + target.rows > SHEET_ROWS) return false;
  if (target.column + target.columns > SHEET_COLUMNS) return false;
  const merges = sheet.merges.filter((merge) => intersect(merge, target));
  const isCovered = (row: number, column: number): boolean =>
    merges.some(
      (merge) =>
        intersect(merge, cellArea(row, column)) && (row !== merge.row || column !== merge.column),
    );
  return values.every((line, down) =>
    line.every((value, at) => value === null || !isCovered(target.row + down, target.column + at)),
  );
}

function mixes(sheet: MemorySheet, target: Area, selected: Area): boolean {
  if (isReport(sheet)) return false;
  const sameSize = target.rows === selected.rows && target.columns === selected.columns;
  // The example's table is selected from the start, so there a match in size is chance.
  if (sheet.written) return !sameSize || target.row + target.column === 0;
  return !sameSize && sheet.values.bounds(target) !== null && !coversAll(sheet, target);
}

function coversAll(sheet: MemorySheet, target: Area): boolean {
  const used = sheet.values.bounds(WHOLE_SHEET);
  return used === null || contains(target, used);
}

function addSheet(session: Session, { values, merges }: Pasted, wish: string): Message[] {
  const { sheets } = session.workbook;
  const onlyExample = sheets.length === 1 && sheets[0].written && !sheets[0].edited;
  const kept = onlyExample ? [] : sheets;
  const taken = kept.map((sheet) => sheet.name);
  const [name] = freshNames([wish], taken);
  const area = { sheet: name, row: 0, column: 0, rows: values.length, columns: values[0].length };
  const sheet = Object.assign(MemorySheet.of(name, values), { merges });
  fitColumns(sheet, area, session.locale);
  session.make({ sheets: [...kept, sheet], selection: [area] });
  return onlyExample ? [] : [{ intent: "info", text: ({ paste }) => paste.newSheet(name) }];
}
