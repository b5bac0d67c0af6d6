import { cursorBetween, cursorOn, type Spot, tileAt } from "../session/cursor";
import type { Session } from "../session/session";

export function openCell(session: Session, mode: "amend" | "retype"): void {
  session.setDraft({ text: session.activeText(), mode });
}

export function moveTo(session: Session, spot: Spot): void {
  session.select(cursorBetween(session.sheet, spot, spot));
}

/** Returns whether the cell holds a link. */
export function followLink(session: Session, spot: Spot): boolean {
  const { row, column } = tileAt(session.sheet, spot);
  const { link } = session.sheet.cell(row, column);
  if (link) session.select({ ...cursorOn([link]), atTop: true });
  return link !== undefined;
}
