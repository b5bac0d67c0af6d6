import type { Route } from "../../problem/types";

/** In pixels. Each place gets at least a line's height, for its label. */
const BANDS_HEIGHT = 130;
const LINE_HEIGHT = 16;
const GAP = 10;
const THINNEST = 1;

export type Bar = { index: number; top: number; height: number };
export type Band = { route: Route; left: number; right: number; thickness: number };
type FlowLayout = { sources: Bar[]; destinations: Bar[]; bands: Band[]; height: number };

type Side = "source" | "destination";

/** Bars for the places and the bands between them, as thick as their quantities. */
export function layOutFlows(routes: Route[]): FlowLayout {
  const shipped = routes.reduce((sum, route) => sum + route.quantity, 0);
  const thickness = (route: Route): number =>
    Math.max(THINNEST, (BANDS_HEIGHT * route.quantity) / shipped);
  const sourceOrder = placesOf(routes, "source");
  // A destination stands level with its sources, which keeps crossings few.
  const level = (destination: number): number => {
    const own = routes.filter((route) => route.destination === destination);
    const weighted = own.map((route) => sourceOrder.indexOf(route.source) * thickness(route));
    return sum(weighted) / sum(own.map(thickness));
  };
  const destinationOrder = placesOf(routes, "destination").sort((a, b) => level(a) - level(b));
  const ordered = [...routes].sort(
    (a, b) =>
      sourceOrder.indexOf(a.source) - sourceOrder.indexOf(b.source) ||
      destinationOrder.indexOf(a.destination) - destinationOrder.indexOf(b.destination),
  );

  const heightsOf = (side: Side, order: number[]): number[] =>
    order.map((index) => sum(ordered.filter((route) => route[side] === index).map(thickness)));
  const heights = [heightsOf("source", sourceOrder), heightsOf("destination", destinationOrder)];
  const height = Math.max(...heights.map((bars) => sum(bars.map(slotFor))));
  const sources = spread(sourceOrder, heights[0], height);
  const destinations = spread(destinationOrder, heights[1], height);

  const [leftTops, rightTops] = [sources, destinations].map(
    (bars) => new Map(bars.map((bar) => [bar.index, bar.top])),
  );
  const take = (tops: Map<number, number>, index: number, size: number): number => {
    const top = tops.get(index) ?? 0;
    tops.set(index, top + size);
    return top;
  };
  const bands = ordered.map((route) => ({
    route,
    thickness: thickness(route),
    left: take(leftTops, route.source, thickness(route)),
    right: take(rightTops, route.destination, thickness(route)),
  }));
  return { sources, destinations, bands, height };
}

function placesOf(routes: Route[], side: Side): number[] {
  return [...new Set(routes.map((route) => route[side]))].sort((a, b) => a - b);
}

function slotFor(barHeight: number): number {
  return Math.max(barHeight + GAP, LINE_HEIGHT);
}

function spread(order: number[], heights: number[], available: number): Bar[] {
  const extra = (available - sum(heights.map(slotFor))) / order.length;
  let top = 0;
  return order.map((index, at) => {
    const slot = slotFor(heights[at]) + extra;
    top += slot;
    return { index, top: top - (slot + heights[at]) / 2, height: heights[at] };
  });
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
