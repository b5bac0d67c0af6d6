import type { CellValue } from "../../grid/area";
import type { Language } from "../../i18n/language";
import type { Amount } from "../../method/types";
import type { Cell } from "../../problem/types";
import type { Lesson } from "../lesson";
import { readAmount } from "../read-amount";
import type { Sign } from "../slips";
import type { Finding, Part, TableauWork } from "./types";

/** A lesson, and the language whose decimal mark the student types. */
export type Context = { lesson: Lesson; language: Language };

/** A student's quantities: null in an empty cell. */
export type Quantities = (number | null)[][];

export function isBlank(written: CellValue): boolean {
  return written === null || (typeof written === "string" && written.trim() === "");
}

/** Blank, or struck through with a dash or a cross, as a cell without a figure often is. */
export function holdsNothing(written: CellValue): boolean {
  return isBlank(written) || /^\s*[-−–—x×/]\s*$/i.test(String(written));
}

export function hasWork(work: TableauWork, part: Part): boolean {
  const entries = part === "potentials" ? Object.values(work.potentials) : [work[part]];
  return !entries.flat(2).every(isBlank);
}

export function readEntry(
  { language }: Context,
  written: CellValue,
): Amount | "missing" | "unreadable" {
  return holdsNothing(written) ? "missing" : (readAmount(written, language) ?? "unreadable");
}

export function readQuantities(
  context: Context,
  written: CellValue[][],
): { quantities: Quantities; unreadable: Finding[] } {
  const { cells, supply, demand } = context.lesson.table;
  const entries = written.map((row) => row.map((value) => readEntry(context, value)));
  const isUnreadable = ([row, column]: Cell): boolean =>
    typeof entries[row][column] !== "number" && entries[row][column] !== "missing";
  // A table with 0 in all unused cells is clear as long as none of them has to be basic.
  const all = entries.flat();
  const isPadded =
    !all.includes("missing") &&
    all.filter((entry) => entry !== 0).length === supply.length + demand.length - 1;
  return {
    quantities: entries.map((row) =>
      row.map((entry) => (typeof entry !== "number" || (isPadded && entry === 0) ? null : entry)),
    ),
    unreadable: cells
      .filter(isUnreadable)
      .map((cell) => ({ part: "quantities", cell, slip: { kind: "unreadable" } })),
  };
}

/** "+", "−θ", "(+)", "⊖", a bare "θ", or the signed quantity that is moved. */
export function readSign(written: CellValue): Sign | null {
  if (typeof written === "number") return written === 0 ? null : written > 0 ? 1 : -1;
  const text = String(written).replace(/[\s(]/g, "");
  if (/^[+⊕θh]/i.test(text)) return 1;
  return /^[-−–—⊖]/.test(text) ? -1 : null;
}

/** Takes either language, since a sheet may be filled in in the other. */
export function readYesOrNo(written: CellValue): boolean | null {
  const text = String(written).trim();
  if (/^((yes|y|ja|j|true|wahr|optimal)\b|[✓✔])/i.test(text)) return true;
  return /^(no|not|n|nein|nicht|false|falsch)\b/i.test(text) ? false : null;
}
