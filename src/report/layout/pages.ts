import type { PageSetup, Sheet } from "../sheet";
import { STANDARD_HEIGHT } from "./measure";

/** Rows that belong together, from this one to the next section. */
export type Section = { row: number; startsPage: boolean };

/** In columns' units. Wider sheets turn to landscape, and still wider ones print at full size. */
export const WIDEST_PORTRAIT = 170;
const WIDEST_FITTED = 260;

/** In points, within the margins: the width of the wider of A4 and Letter, the height of the shorter. */
const PAPER = { portrait: { width: 540, height: 695 }, landscape: { width: 770, height: 500 } };
type Paper = typeof PAPER.portrait;
const POINTS_PER_UNIT = 5.25;
/** A sheet is put on one page if that shrinks it no further than this. */
const SMALLEST_SCALE = 0.7;
/** Landscape is taken only where it prints this much larger. */
const LANDSCAPE_GAIN = 1.25;
/** Excel's own limit. */
const MAX_BREAKS = 1023;

type Block = Section & { height: number };

export function pageSetup(
  { columnWidths, rowHeights }: Pick<Sheet, "columnWidths" | "rowHeights">,
  rows: number,
  sections: Section[],
): PageSetup {
  const width = columnWidths.reduce((sum, columnWidth) => sum + columnWidth, 0);
  const blocks = [{ row: 0, startsPage: false }, ...sections].map((section, index) => {
    let height = 0;
    const end = sections[index]?.row ?? rows;
    for (let row = section.row; row < end; row++) height += rowHeights[row] ?? STANDARD_HEIGHT;
    return { ...section, height };
  });
  const height = blocks.reduce((sum, block) => sum + block.height, 0);
  const fitsWidth = width <= WIDEST_FITTED;
  const acrossScale = (paper: Paper): number => Math.min(1, paper.width / width / POINTS_PER_UNIT);
  const wholeScale = (paper: Paper): number => Math.min(acrossScale(paper), paper.height / height);

  if (fitsWidth && !sections.some((section) => section.startsPage)) {
    const isWide = wholeScale(PAPER.landscape) > wholeScale(PAPER.portrait) * LANDSCAPE_GAIN;
    const orientation = isWide ? "landscape" : "portrait";
    // Where the width shrinks the page anyway, a little more does no harm.
    const smallest = Math.min(SMALLEST_SCALE, acrossScale(PAPER.portrait) * 0.9);
    if (wholeScale(PAPER[orientation]) >= smallest) return { orientation, fit: "page", breaks: [] };
  }
  const orientation = width > WIDEST_PORTRAIT ? "landscape" : "portrait";
  const paper = PAPER[orientation];
  const pageHeight = paper.height / (fitsWidth ? acrossScale(paper) : 1);
  const breaks = breaksFor(blocks, pageHeight).slice(0, MAX_BREAKS);
  return { orientation, fit: fitsWidth ? "width" : "none", breaks };
}

/** Moves a section to the next page where it would be cut, unless no page holds it whole. */
function breaksFor(blocks: Block[], pageHeight: number): number[] {
  const breaks: number[] = [];
  let used = 0;
  for (const { row, startsPage, height } of blocks) {
    if (startsPage || (used + height > pageHeight && height <= pageHeight)) {
      if (breaks.at(-1) !== row) breaks.push(row);
      used = 0;
    }
    used = (used + height) % pageHeight;
  }
  return breaks;
}
