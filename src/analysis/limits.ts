import type { Problem } from "../problem/types";

export const MAX_RANGED_ROUTES = 250_000;

/** Whether cost ranges are computed only for the routes asked for. */
export function rangesOnRequest({ supply, demand }: Problem): boolean {
  return supply.length * demand.length > MAX_RANGED_ROUTES;
}
