import type { Route } from "../problem/types";
import type { Change } from "./types";

/** The routes whose quantities differ by more than `slack`, by source and then by destination. */
export function changesBetween(before: Route[], after: Route[], slack: number = 0): Change[] {
  const changes = new Map<string, Change>();
  const note = (routes: Route[], end: "from" | "to"): void => {
    for (const { source, destination, quantity } of routes) {
      const key = `${source} ${destination}`;
      const known = changes.get(key) ?? { source, destination, from: 0, to: 0 };
      changes.set(key, { ...known, [end]: quantity });
    }
  };
  note(before, "from");
  note(after, "to");
  return [...changes.values()]
    .filter(({ from, to }) => Math.abs(from - to) > slack)
    .sort((a, b) => a.source - b.source || a.destination - b.destination);
}
