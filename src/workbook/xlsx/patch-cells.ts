import { cellAddress, parseAddress } from "../../grid/address";
import type { CellValue } from "../../grid/area";
import { type MemorySheet, WHOLE_SHEET } from "../memory-sheet";
import { escapeText } from "./cell-text";
import { addChild, childrenOf, type Element, findChild, requireChild } from "./xml-tree";

/** Puts what was typed into the sheet's own XML, where each cell keeps its style. */
export function patchCells(worksheet: Element, sheet: MemorySheet): void {
  const data = requireChild(worksheet, "sheetData");
  sheet.typed.forEach(WHOLE_SHEET, (_, row, column) => {
    const line = childAt(data, "row", String(row + 1), Number);
    line.removeAttribute("spans");
    const cell = childAt(line, "c", cellAddress(row, column), columnOf);
    if (findChild(cell, "f")) throw new Error("Other parts of the file may list this formula.");
    store(cell, sheet.values.get(row, column) ?? null);
  });
}

/** The row or cell with this reference, made in its proper place if there is none. */
function childAt(
  parent: Element,
  name: string,
  reference: string,
  rank: (reference: string) => number,
): Element {
  const rankOf = (child: Element): number => {
    const own = child.getAttribute("r");
    if (!own) throw new Error(`A <${name}> doesn't say where it is.`);
    return rank(own);
  };
  const next = childrenOf(parent).find((child) => rankOf(child) >= rank(reference));
  return next?.getAttribute("r") === reference
    ? next
    : addChild(parent, name, { r: reference }, next);
}

function columnOf(address: string): number {
  return parseAddress(address)?.column ?? NaN;
}

function store(cell: Element, value: CellValue): void {
  for (const child of childrenOf(cell)) cell.removeChild(child);
  cell.removeAttribute("t");
  if (typeof value === "string") {
    cell.setAttribute("t", "inlineStr");
    const text = addChild(addChild(cell, "is"), "t", { "xml:space": "preserve" });
    text.textContent = escapeText(value);
  } else if (value !== null) {
    if (typeof value === "boolean") cell.setAttribute("t", "b");
    addChild(cell, "v").textContent = String(Number(value));
  }
}
