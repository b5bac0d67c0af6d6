import type { Area } from "../../grid/area";

/** A cell as it was shown, and the number behind it where the source tells. */
export type Field = { text: string; exact?: number };

/** Rows may differ in length, and have holes under merged cells. */
export type Fields = { rows: (Field | undefined)[][]; merges: Area[] };

/** LibreOffice puts notes in <comment>, and Excel may end a table with a hidden row of widths. */
const NOT_CONTENT = 'script, style, comment, tr[height="0"]:last-child:not(:has(td:not(:empty)))';

/**
 * The tables in a piece of HTML, one below the other. Unlike the plain text of a web page, HTML
 * tells which cells are merged, and so in which column each value stands.
 */
export function readHtmlTables(html: string): Fields {
  // What a template holds is inert: it runs no script and loads nothing.
  const template = document.createElement("template");
  template.innerHTML = html;
  const { content } = template;
  content.querySelectorAll(NOT_CONTENT).forEach((element) => element.remove());
  // These part words, which the text alone would run together: 4<br>25 is not 425.
  content.querySelectorAll("br, p, div, li, sup").forEach((element) => {
    element.before(" ");
    element.after(" ");
  });
  const fields: Fields = { rows: [], merges: [] };
  for (const table of content.querySelectorAll("table")) {
    if (table.querySelector("table")) continue;
    if (fields.rows.length > 0) fields.rows.push([]);
    addTable(fields, table);
  }
  return fields;
}

function addTable({ rows, merges }: Fields, table: HTMLTableElement): void {
  const end = rows.length + table.rows.length;
  /** For each column, the first row that no merged cell from above reaches. */
  const freeFrom: number[] = [];
  for (const { cells } of table.rows) {
    const row = rows.length;
    const line: (Field | undefined)[] = [];
    for (const cell of cells) {
      while (freeFrom[line.length] > row) line.push(undefined);
      const height = Math.min(cell.rowSpan || Infinity, end - row);
      const area = { row, column: line.length, rows: height, columns: cell.colSpan };
      if (area.rows * area.columns > 1) merges.push(area);
      for (let at = 0; at < area.columns; at++) {
        freeFrom[line.length] = row + height;
        line.push(at === 0 ? fieldOf(cell) : undefined);
      }
    }
    rows.push(line);
  }
}

function fieldOf(cell: HTMLTableCellElement): Field {
  const text = (cell.textContent ?? "").replace(/\s+/g, " ").trim();
  // LibreOffice, Excel and Google Sheets, in this order.
  const exact =
    cell.getAttribute("sdval") ??
    cell.getAttribute("x:num") ??
    /"3":\s*(-?[\d.e+-]+)/i.exec(cell.getAttribute("data-sheets-value") ?? "")?.[1];
  return exact ? { text, exact: Number(exact) } : { text };
}
