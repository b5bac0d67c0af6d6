/** Gives a whole number from 0 to `bound` − 1. */
export type Random = (bound: number) => number;

/**
 * Seeded numbers in plain 32-bit arithmetic: an FNV-1a hash of the seed starts a counter, and
 * MurmurHash3's final mix scrambles it. Exercises that were handed out depend on every bit.
 */
export function seededRandom(seed: string): Random {
  let counter = 0x811c9dc5;
  for (let place = 0; place < seed.length; place++) {
    counter = Math.imul(counter ^ seed.charCodeAt(place), 0x01000193);
  }
  return (bound) => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) % bound;
  };
}
