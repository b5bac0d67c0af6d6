import { cellArea } from "../../grid/area";
import { cursorBetween, cursorOn, type Spot, tileAt } from "../session/cursor";
import type { Session } from "../session/session";

/** Opens the active cell for editing, with its content. */
export function amend(session: Session): void {
  session.setDraft({ text: session.activeText(), mode: "amend" });
}

export function moveTo(session: Session, spot: Spot): void {
  session.select(cursorBetween(session.sheet, spot, spot));
}

/** Returns whether the cell holds a link. */
export function followLink(session: Session, spot: Spot): boolean {
  const { row, column } = tileAt(session.sheet, spot);
  const link = session.sheet.written?.rows[row]?.[column];
  if (link === null || typeof link !== "object" || !("sheet" in link)) return false;
  session.select(cursorOn([cellArea(link.row ?? 0, 0, link.sheet)]));
  return true;
}
