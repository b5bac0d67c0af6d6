import { useSyncExternalStore } from "react";

/** Something that one part of the pane has at a time. */
export class Claims {
  private owner: object | null = null;
  private readonly listeners = new Set<() => void>();

  readonly current = (): object | null => this.owner;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  take(owner: object): void {
    this.handTo(owner);
  }

  release(owner: object): void {
    if (this.owner === owner) this.handTo(null);
  }

  private handTo(owner: object | null): void {
    this.owner = owner;
    this.listeners.forEach((listener) => listener());
  }
}

export function useOwner(claims: Claims): object | null {
  return useSyncExternalStore(claims.subscribe, claims.current);
}
