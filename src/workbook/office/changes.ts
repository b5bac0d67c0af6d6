import { inExcel } from "./request";

type Change = "selection" | "cells";
type Listener = (change: Change) => void;

/** Excel's events. They are subscribed to once, when the first listener comes. */
export class Changes {
  private readonly listeners = new Set<Listener>();
  private readonly held = new Set<Change>();
  private holds = 0;
  private followsSelection = false;
  private followsCells = false;

  listen(listener: Listener): () => void {
    this.listeners.add(listener);
    this.followSelection();
    this.followCells();
    return (): void => void this.listeners.delete(listener);
  }

  /** Our own writing raises an event for each block. Listeners hear of them once, at the end. */
  async holdDuring(work: Promise<void>): Promise<void> {
    this.holds++;
    try {
      await work;
    } finally {
      this.holds--;
      const changes = [...this.held];
      this.held.clear();
      for (const change of changes) this.announce(change);
    }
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
      context.workbook.worksheets.onChanged.add(async () => this.announce("cells"));
      return context.sync();
    }).catch(() => (this.followsCells = false));
  }

  private announce(change: Change): void {
    if (this.holds > 0) this.held.add(change);
    else for (const listener of [...this.listeners]) listener(change);
  }
}
