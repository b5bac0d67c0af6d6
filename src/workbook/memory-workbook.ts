import { type Area, cellArea, type CellValue } from "../grid/area";
import { ModiError } from "../problem/error";
import type { Watch } from "../problem/watch";
import type { Sheet } from "../report/sheet";
import { MemorySheet } from "./memory-sheet";
import type { OpenWorkbook } from "./workbook";

type Listener = (change: "selection" | "cells") => void;

/** A defined name or an Excel table. With `scope`, it is known on that sheet only. */
export type NamedArea = { name: string; area: Area; scope?: string };

/** What a workbook that was opened from an .xlsx or .xlsm file keeps of it. */
type Origin = { bytes: Uint8Array; names: NamedArea[] };

/** A workbook without Excel: behind files, and behind the grid of the browser page. */
export class MemoryWorkbook implements OpenWorkbook {
  private selected: Area[];
  private readonly listeners = new Set<Listener>();
  private readonly settings = new Map<string, string>();

  constructor(
    public sheets: readonly MemorySheet[],
    readonly origin?: Origin,
  ) {
    const first = sheets.find((sheet) => !sheet.hidden);
    this.selected = first ? [cellArea(0, 0, first.name)] : [];
  }

  /** A workbook from sheet names and their cells, each from A1. */
  static of(sheets: Record<string, CellValue[][]>): MemoryWorkbook {
    return new MemoryWorkbook(
      Object.entries(sheets).map(([name, rows]) => MemorySheet.of(name, rows)),
    );
  }

  /** The sheet of that name, in any case; without a name, the one that holds the selection. */
  sheet(name: string = this.selected[0]?.sheet ?? ""): MemorySheet {
    const sheet = this.sheets.find((candidate) => sameName(candidate.name, name));
    if (sheet) return sheet;
    const sheets = this.sheets.map((candidate) => candidate.name);
    throw new ModiError({ code: "file-lacks-sheet", name, sheets });
  }

  async sheetNames(): Promise<string[]> {
    return this.sheets.map((sheet) => sheet.name);
  }

  async usedPart(area: Area): Promise<Area | null> {
    return this.sheet(area.sheet).values.bounds(this.onItsSheet(area));
  }

  async namedArea(name: string): Promise<Area | null> {
    const matches = this.origin?.names.filter((named) => sameName(named.name, name)) ?? [];
    const found =
      matches.find(({ scope }) => scope === this.sheet().name) ??
      matches.find(({ scope }) => scope === undefined) ??
      (matches.length === 1 ? matches[0] : undefined);
    return found?.area ?? null;
  }

  async read(area: Area, watch?: Watch): Promise<CellValue[][]> {
    watch?.signal?.throwIfAborted();
    const cells = Array.from({ length: area.rows }, () =>
      new Array<CellValue>(area.columns).fill(null),
    );
    this.sheet(area.sheet).values.forEach(area, (value, row, column) => {
      cells[row - area.row][column - area.column] = value;
    });
    return cells;
  }

  async numberFormats(areas: Area[]): Promise<string[]> {
    return areas.map(({ sheet, row, column }) => this.sheet(sheet).cell(row, column).format);
  }

  async addSheets(sheets: Sheet[], watch?: Watch): Promise<void> {
    watch?.signal?.throwIfAborted();
    const taken = new Set(this.sheets.map((sheet) => sheet.name.toLowerCase()));
    for (const { name } of sheets) {
      if (taken.has(name.toLowerCase())) throw new Error(`The sheet name "${name}" is taken.`);
      taken.add(name.toLowerCase());
    }
    this.sheets = [...this.sheets, ...sheets.map(MemorySheet.written)];
    if (sheets.length > 0) this.setSelection([cellArea(0, 0, sheets[0].name)]);
  }

  async selection(): Promise<Area[]> {
    return this.currentSelection();
  }

  /** The same array until the selection moves. */
  currentSelection(): Area[] {
    return this.selected;
  }

  async select(area: Area): Promise<void> {
    this.setSelection([area]);
  }

  setSelection(areas: Area[]): void {
    this.selected = areas.map((area) => this.onItsSheet(area));
    this.announce("selection");
  }

  async overwrite(area: Area, values: number[][]): Promise<void> {
    this.setCells(area, values);
  }

  /** Puts values down and to the right from a cell, as typing or pasting does. */
  setCells(corner: Pick<Area, "sheet" | "row" | "column">, values: CellValue[][]): void {
    const sheet = this.sheet(corner.sheet);
    values.forEach((line, down) =>
      line.forEach((value, across) => sheet.edit(corner.row + down, corner.column + across, value)),
    );
    this.announce("cells");
  }

  onChange(listener: Listener): () => void {
    this.listeners.add(listener);
    return (): void => void this.listeners.delete(listener);
  }

  async loadSetting(key: string): Promise<string | null> {
    return this.settings.get(key) ?? null;
  }

  async saveSetting(key: string, value: string): Promise<void> {
    this.settings.set(key, value);
  }

  private onItsSheet(area: Area): Area {
    return { ...area, sheet: this.sheet(area.sheet).name };
  }

  private announce(change: "selection" | "cells"): void {
    for (const listener of [...this.listeners]) listener(change);
  }
}

function sameName(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}
