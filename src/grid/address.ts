import { type Area, cellCount, SHEET_COLUMNS, SHEET_ROWS } from "./area";

const ADDRESS = /^(?:'((?:[^']|'')+)'!|([^'!]+)!)?([^:!]+)(?::([^:!]+))?$/;
const CORNER = /^(?:\$?([A-Z]{1,3}))?(?:\$?([1-9]\d{0,6}))?$/i;

export function columnName(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnName(Math.floor(column / 26) - 1) + letter;
}

/** "C3" for row 2, column 2. */
export function cellAddress(row: number, column: number): string {
  return `${columnName(column)}${row + 1}`;
}

/** "B2:D5", without the sheet. */
export function localAddress(area: Area): string {
  const first = cellAddress(area.row, area.column);
  if (cellCount(area) === 1) return first;
  return `${first}:${cellAddress(area.row + area.rows - 1, area.column + area.columns - 1)}`;
}

/** "'My sheet'!B2:D5", valid in a formula. */
export function fullAddress(area: Area): string {
  const sheet = area.sheet === undefined ? "" : `${quoteSheetName(area.sheet)}!`;
  return sheet + localAddress(area);
}

function quoteSheetName(name: string): string {
  const looksLikeCell = /^([A-Z]{1,3}\d+|R\d*(C\d*)?|C\d*|TRUE|FALSE)$/i.test(name);
  const plain = /^[A-Z_]\w*$/i.test(name) && !looksLikeCell;
  return plain ? name : `'${name.replace(/'/g, "''")}'`;
}

/** Reads "B2", "$B$2:D5", "'My sheet'!B:D" or "2:5"; null for anything else. */
export function parseAddress(text: string): Area | null {
  const [, quoted, bare, start, end] = ADDRESS.exec(text.trim()) ?? [];
  if (start === undefined) return null;
  const first = parseCorner(start);
  const last = parseCorner(end ?? start);
  if (!first || !last) return null;
  if (end === undefined && (first.row === null || first.column === null)) return null;
  const rows = span(first.row, last.row, SHEET_ROWS);
  const columns = span(first.column, last.column, SHEET_COLUMNS);
  if (!rows || !columns) return null;
  const sheet = quoted?.replace(/''/g, "'") ?? bare;
  const area = { row: rows.start, column: columns.start, rows: rows.size, columns: columns.size };
  return sheet === undefined ? area : { sheet, ...area };
}

function parseCorner(text: string): { row: number | null; column: number | null } | null {
  const match = CORNER.exec(text);
  if (!match) return null;
  const [, letters, digits] = match;
  const letterValues = [...(letters ?? "").toUpperCase()].map((char) => char.charCodeAt(0) - 64);
  return {
    row: digits ? Number(digits) - 1 : null,
    column: letters ? letterValues.reduce((sum, value) => sum * 26 + value) - 1 : null,
  };
}

function span(
  from: number | null,
  to: number | null,
  limit: number,
): { start: number; size: number } | null {
  if (from === null && to === null) return { start: 0, size: limit };
  if (from === null || to === null || Math.max(from, to) >= limit) return null;
  return { start: Math.min(from, to), size: Math.abs(to - from) + 1 };
}
