import type { Area } from "../../grid/area";
import type { MemorySheet } from "../../workbook/memory-sheet";
import type { Session } from "../session/session";
import type { Layout } from "./layout";
import type { SheetStyles } from "./styles";
import type { MergeFinder } from "./tiles";

/** What each part of the grid needs to draw itself. */
export type Scene = {
  session: Session;
  sheet: MemorySheet;
  layout: Layout;
  /** The cells in view. */
  view: Area;
  mergeAt: MergeFinder;
  styles: SheetStyles;
};
