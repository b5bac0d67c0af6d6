import { isLongSide, scatter, type Graph } from "../simplex/graph";

const FEWEST_NODES = 100;
const SAMPLE = 32;
/** Unrelated costs give about 1 / SAMPLE, and distances on a map about 0.3. */
const LEAST_LIKENESS = 0.1;

/** Merging lines pays in a thin table, and where lines resemble each other, as on a map. */
export function isWorthCoarsening(graph: Graph): boolean {
  const { rows, columns } = graph;
  if (rows + columns < FEWEST_NODES) return false;
  if (isLongSide(rows, columns) || isLongSide(columns, rows)) return true;
  return likeness(sampleProfiles(graph, Math.min(SAMPLE, rows))) >= LEAST_LIKENESS;
}

/** Each row's costs in the same few columns, less their mean. A closed route counts as the mean. */
export function readProfile(profile: Float64Array, cost: (step: number) => number): void {
  let [sum, open] = [0, 0];
  for (let step = 0; step < profile.length; step++) {
    profile[step] = cost(step);
    if (profile[step] === Infinity) continue;
    sum += profile[step];
    open++;
  }
  for (let step = 0; step < profile.length; step++) {
    profile[step] = profile[step] === Infinity ? 0 : profile[step] - sum / open;
  }
}

function sampleProfiles({ rows, columns, cells }: Graph, count: number): Float64Array[] {
  return Array.from({ length: count }, (_, index) => {
    const start = Math.floor((index * rows) / count) * columns;
    const profile = new Float64Array(SAMPLE);
    readProfile(profile, (step) => cells[start + scatter(step, columns)]);
    return profile;
  });
}

/** The mean squared correlation of two profiles. A level profile is like every other. */
function likeness(profiles: Float64Array[]): number {
  const squares = profiles.map((profile) => dot(profile, profile));
  let sum = 0;
  for (let one = 0; one < profiles.length; one++) {
    for (let other = 0; other < one; other++) {
      const spread = squares[one] * squares[other];
      sum += spread === 0 ? 1 : dot(profiles[one], profiles[other]) ** 2 / spread;
    }
  }
  return (2 * sum) / (profiles.length * (profiles.length - 1));
}

function dot(one: Float64Array, other: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < one.length; index++) sum += one[index] * other[index];
  return sum;
}
