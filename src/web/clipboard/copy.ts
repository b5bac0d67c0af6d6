import Papa from "papaparse";
import { type CellValue, cellCount } from "../../grid/area";
import { MAX_ROUTES } from "../../problem/limits";
import { fullText } from "../session/cell-text";
import type { Session } from "../session/session";
import type { Clip } from "./read-clipboard";

/** Tells Excel and LibreOffice that a label such as =1+1 or 1-2 is text. */
const AS_TEXT = String.raw`style='mso-number-format:"\@"' sdnum="1033;0;@"`;

/** The last selected area as far as it holds values; null if it holds none or is too large. */
export function copySelection({ sheet, cursor, locale }: Session): Clip | null {
  const selected = cursor.areas[cursor.areas.length - 1];
  const used = sheet.values.bounds(selected);
  if (!used) return null;
  const rows = used.row + used.rows - selected.row;
  const columns = used.column + used.columns - selected.column;
  if (cellCount({ ...selected, rows, columns }) > MAX_ROUTES) return null;
  const values = Array.from({ length: rows }, (_, down) =>
    Array.from(
      { length: columns },
      (_, across) => sheet.values.get(selected.row + down, selected.column + across) ?? null,
    ),
  );
  const texts = values.map((line) => line.map((value) => fullText(value, locale)));
  const lines = values.map(
    (line, row) => `<tr>${line.map((value, at) => htmlCell(value, texts[row][at])).join("")}</tr>`,
  );
  return {
    text: Papa.unparse(texts, { delimiter: "\t" }),
    html: `<table>${lines.join("")}</table>`,
  };
}

function htmlCell(value: CellValue, text: string): string {
  if (typeof value === "number") return `<td x:num="${value}" sdval="${value}">${text}</td>`;
  return `<td ${AS_TEXT}>${text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</td>`;
}
