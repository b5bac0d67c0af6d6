import { freshNames } from "./names";
import type { Sheet } from "./sheet";

/** A long build awaits this between its pieces, with the share that is done. */
export type Pause = (share: number) => Promise<void>;

/** Sheets that are yet to be named: `build` gets a legal, free name for each of `wishes`. */
export type Part = {
  wishes: string[];
  build(names: string[], pause: Pause): Sheet[] | Promise<Sheet[]>;
};

/** Names all sheets of a run before any is built, so that links and formulas can refer to them. */
export async function buildRun(
  parts: Part[],
  taken: readonly string[],
  pause: Pause = async (): Promise<void> => {},
): Promise<Sheet[]> {
  const names = freshNames(
    parts.flatMap((part) => part.wishes),
    taken,
  );
  const sheets: Sheet[] = [];
  for (const [index, part] of parts.entries()) {
    const own = names.splice(0, part.wishes.length);
    sheets.push(...(await part.build(own, (share) => pause((index + share) / parts.length))));
  }
  return sheets;
}
