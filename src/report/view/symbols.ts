import type { Notation } from "../../method/settings";
import type { Cell } from "../../problem/types";

export type Symbols = {
  row: string;
  column: string;
  evaluation: string;
  shift: string;
  /** What a basic cell that holds nothing shows. */
  zero: string;
};

const LETTERS = {
  "u-v-k": { row: "u", column: "v", evaluation: "k" },
  "u-v-delta": { row: "u", column: "v", evaluation: "Δ" },
  "r-k": { row: "R", column: "K", evaluation: "I" },
};

export const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";

export function symbolsOf(notation: Notation): Symbols {
  return {
    ...LETTERS[notation.symbols],
    shift: notation.shift === "theta" ? "θ" : "h",
    zero: notation.basicZero === "epsilon" ? "ε" : "0",
  };
}

/** "u₂" for a line and "c₂₃" for a cell, from 0-based indexes. A comma parts longer numbers. */
export function indexed(letter: string, at: number | Cell): string {
  const numbers = [at].flat().map((index) => String(index + 1));
  const digits = numbers.join(numbers.some((number) => number.length > 1) ? "," : "");
  return letter + digits.replace(/\d/g, (digit) => SUBSCRIPTS[Number(digit)]);
}
