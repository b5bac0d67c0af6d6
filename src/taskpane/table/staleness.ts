/** Whether something has changed since the last look at it, counting changes during that look. */
export class Staleness {
  private changes = 1;
  private seen = 0;

  get isStale(): boolean {
    return this.seen !== this.changes;
  }

  mark(): void {
    this.changes++;
  }

  /** Begins a look. Call the result if it succeeds. */
  look(): () => void {
    const { changes } = this;
    return () => void (this.seen = changes);
  }
}
