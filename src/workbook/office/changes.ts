import { inExcel } from "./request";

type Change = "selection" | "cells";
type Listener = (change: Change) => void;

/** Excel's events. They are subscribed to once, when the first listener comes. */
export class Changes {
  /** The ids of the sheets that we are filling. Their edits are no news. */
  readonly unfinished = new Set<string>();
  private readonly listeners = new Set<Listener>();
  private followsSelection = false;
  private followsCells = false;

  listen(listener: Listener): () => void {
    this.listeners.add(listener);
    this.followSelection();
    this.followCells();
    return (): void => void this.listeners.delete(listener);
  }

  private followSelection(): void {
    if (this.followsSelection) return;
    this.followsSelection = true;
    Office.context.document.addHandlerAsync(Office.EventType.DocumentSelectionChanged, () => {
      this.followCells();
      this.announce("selection");
    });
  }

  /** Excel refuses while a cell is being edited, so the next selection tries again. */
  private followCells(): void {
    if (this.followsCells) return;
    this.followsCells = true;
    inExcel((context) => {
      context.workbook.worksheets.onChanged.add(async ({ worksheetId }) => {
        if (!this.unfinished.has(worksheetId)) this.announce("cells");
      });
      return context.sync();
    }).catch(() => (this.followsCells = false));
  }

  private announce(change: Change): void {
    for (const listener of [...this.listeners]) listener(change);
  }
}
