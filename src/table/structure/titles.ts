import { localAddress } from "../../grid/address";
import { count, flipMatrix, greatest, least, type Matrix, range } from "../cells/grid";
import { keyOf, senseOf } from "../cells/words";

/** How many columns before a block's numbers may hold its labels. */
const REACH = 5;

/** The columns of text to the left of a matrix, nearest first. */
export function labelColumns({ grid, rows, columns }: Matrix): number[] {
  const found: number[] = [];
  const first = least(columns);
  for (let column = first - 1; column >= Math.max(0, first - REACH); column--) {
    if (2 * count(rows, (row) => grid.isFigure(row, column)) >= rows.length) break;
    if (rows.some((row) => grid.isWord(row, column))) found.push(column);
  }
  return found;
}

/** The heading of each row: the nearest text before it, looking past a unit such as "(t)". */
export function titlesOf(matrix: Matrix): string[] {
  const labels = labelColumns(matrix);
  return matrix.rows.map((row) => {
    const texts = labels.map((column) => matrix.grid.word(row, column)).filter(Boolean);
    const [nearest = "", next] = texts;
    return next !== undefined && isUnit(nearest) ? `${next} ${nearest}` : nearest;
  });
}

function isUnit(text: string): boolean {
  const { words, pure } = senseOf(text);
  const isFiller = pure && words.size === 1 && words.has("filler") && text.toLowerCase() !== "a";
  return isFiller || /^[([].*[)\]]$|^\p{Sc}/u.test(text);
}

/** Each way to name the rows, best first. None if they have no labels. */
export function namesOf(matrix: Matrix): string[][] {
  const { grid, rows } = matrix;
  const columns = labelColumns(matrix);
  const texts = columns.map((column) => rows.map((row) => grid.word(row, column)));
  const distinct = texts.filter(isDistinct).filter((names) => !names.every(isUnit));
  if (distinct.length > 0) return distinct;
  const nearest = texts.findIndex(
    (names) => 2 * count(names, Boolean) > rows.length && !names.every(isUnit),
  );
  if (nearest < 0) return [];
  const grouped = withGroups(texts[nearest], texts[nearest + 1] ?? []);
  if (isDistinct(grouped)) return [grouped];
  return [
    texts[nearest].map((name, at) => name || localAddress(grid.at(rows[at], columns[nearest]))),
  ];
}

function isDistinct(names: string[]): boolean {
  return names.every(Boolean) && new Set(names.map(keyOf)).size === names.length;
}

/** Puts the text of merged cells further out before each name that they span. */
function withGroups(names: string[], groups: string[]): string[] {
  let group = "";
  return names.map((name, at) => {
    group = groups[at] || group;
    return `${group} ${name}`.trim();
  });
}

/** The texts in a table's corner and above it, nearest first, without the given labels. */
export function captionsOf(panel: Matrix, labels: string[]): string[] {
  const { grid, rows, columns } = panel;
  const known = new Set(labels);
  const first = Math.min(least(columns), least(labelColumns(panel)));
  const span = range(first, greatest(columns) + 1);
  const above = labelColumns(flipMatrix({ grid, rows, columns: span }));
  const end = above.findIndex((row) => columns.some((column) => grid.isFigure(row, column)));
  return (end < 0 ? above : above.slice(0, end))
    .flatMap((row) => span.map((column) => grid.word(row, column)))
    .filter((text) => text !== "" && !known.has(text));
}
