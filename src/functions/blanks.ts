import { type Block, cellCount, type CellValue } from "../grid/area";
import type { Workbook } from "../workbook/workbook";
import type { RangeArgument } from "./arguments";

/** How long Excel may take to show the cells: so long for any range, and so much more a cell. */
const PATIENCE_MS = 5000;
const MS_PER_CELL = 0.02;

/**
 * Excel may hand a blank over as 0, and a blank cost is not a free route. So where an argument
 * holds a 0, its cells are looked at. If Excel won't show them, the values stand.
 */
export async function withRealBlanks(
  { area, cells, addressed }: RangeArgument,
  workbook: Pick<Workbook, "read"> | undefined,
  signal: AbortSignal | undefined,
): Promise<Block> {
  const hasZero = (row: CellValue[]): boolean => row.includes(0);
  const top = addressed ? cells.findIndex(hasZero) : -1;
  if (!workbook || top < 0) return { area, cells };
  let bottom = cells.length - 1;
  while (!hasZero(cells[bottom])) bottom--;
  const band = { ...area, row: area.row + top, rows: bottom - top + 1 };
  const real = await within(
    PATIENCE_MS + MS_PER_CELL * cellCount(band),
    workbook.read(band, { signal }),
  );
  signal?.throwIfAborted();
  if (!real || real.some((row, at) => contradicts(row, cells[top + at]))) return { area, cells };
  const restore = (row: CellValue[], at: number): CellValue[] =>
    hasZero(row)
      ? row.map((value, column) => (value === 0 && isBlank(real[at - top][column]) ? null : value))
      : row;
  return { area, cells: cells.map(restore) };
}

function isBlank(value: CellValue): boolean {
  return value === null || value === "";
}

/** Cells that are blank where the argument has a number aren't the ones that it came from. */
function contradicts(real: CellValue[], given: CellValue[]): boolean {
  return given.some(
    (value, column) => typeof value === "number" && value !== 0 && isBlank(real[column]),
  );
}

/** Null if the work fails or takes too long. */
async function within<Result>(milliseconds: number, work: Promise<Result>): Promise<Result | null> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeout = new Promise<null>((resolve) => (timer = setTimeout(resolve, milliseconds, null)));
  return Promise.race([work.catch(() => null), timeout]).finally(() => clearTimeout(timer));
}
