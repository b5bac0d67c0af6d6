import type { Area, CellValue } from "../grid/area";
import type { Watch } from "../problem/watch";
import type { Sheet } from "../report/sheet";

/** Excel, or a file in memory. Areas that come out name their sheet. Faults are ModiErrors. */
export interface Workbook {
  sheetNames(): Promise<string[]>;
  /** The part of an area that holds values, found without reading them; null if there is none. */
  usedPart(area: Area): Promise<Area | null>;
  /** The area of a defined name or an Excel table; null if there is none of that name. */
  namedArea(name: string): Promise<Area | null>;
  /** Exactly `area.rows` × `area.columns` values. */
  read(area: Area, watch?: Watch): Promise<CellValue[][]>;
  /** The number format of the first cell of each area. */
  numberFormats(areas: Area[]): Promise<string[]>;
  /** Adds all of the sheets, whose names must be free, or none of them. Shows the first. */
  addSheets(sheets: Sheet[], watch?: Watch): Promise<void>;
}

/** A workbook that a person has open beside the pane. */
export interface OpenWorkbook extends Workbook {
  /** The selected areas as they are, whole columns too; none if a chart or shape is selected. */
  selection(): Promise<Area[]>;
  select(area: Area): Promise<void>;
  /** Calls back when the selection moves or cells are edited. Returns the way to stop. */
  onChange(listener: (change: "selection" | "cells") => void): () => void;
  /** The one way to change a person's own cells. Ask them first. */
  overwrite(area: Area, values: number[][]): Promise<void>;
  /** Text kept inside the workbook. */
  loadSetting(key: string): Promise<string | null>;
  saveSetting(key: string, value: string): Promise<void>;
}
