import type { Block } from "../grid/area";
import { routesIn } from "./route-range";
import type { Reading } from "./types";
import { readShipments } from "./values";

export { placementArea, planBlocks } from "./placement";

/**
 * The quantity on each route, by source and destination, from a range that is shaped like the
 * costs, labelled like them, or a list of from, to and quantity.
 */
export function readPlan(reading: Reading, block: Block, locale?: string): number[][] {
  const { supply, demand } = reading.problem;
  const size = { sources: supply.length, destinations: demand.length };
  return readShipments(routesIn(block, reading, locale), size);
}
