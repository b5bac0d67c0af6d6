/** A few calls that belong in one request, with an upper bound on what they add to its size. */
export type Stroke = { bytes: number; draw: (sheet: Excel.Worksheet) => void };

/** One property that is set, or one method that is called, with short arguments. */
export const CALL_BYTES = 140;

/** One object that is reached on the way, such as a range or its font. */
export const OBJECT_BYTES = 260;

/** No stroke should fill more than this, so that requests pack well. */
export const STROKE_BYTES = 1_000_000;

export function textBytes(text: string): number {
  return text.length * 3 + 4;
}
