const MEGABYTE = 1_000_000;

export const MAX_FILE_BYTES = 200 * MEGABYTE;

/** Room for the largest problem that can be solved, with a capacity beside each cost. */
export const MAX_FILE_CELLS = 12_000_000;

/** The XML of that many cells. */
export const MAX_UNPACKED_BYTES = 500 * MEGABYTE;

export function megabytes(bytes: number): number {
  return Math.ceil(bytes / MEGABYTE);
}
