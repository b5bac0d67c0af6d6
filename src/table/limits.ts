import { type Area, cellCount } from "../grid/area";
import { MAX_ROUTES } from "../problem/limits";
import { refusal } from "./objection";

/** The most routes, with room for their labels and quantities. */
export const MAX_CELLS = 1.2 * MAX_ROUTES;

/** Refuses from the size alone, before any cell is looked at. */
export function requireReadableSize(areas: Area[]): void {
  const cells = areas.reduce((sum, area) => sum + cellCount(area), 0);
  if (cells > MAX_CELLS)
    throw refusal(areas[0], { code: "too-many-cells", cells, limit: MAX_ROUTES });
}
