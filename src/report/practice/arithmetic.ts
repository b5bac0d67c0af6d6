import type { Amount, Line } from "../../method/types";
import type { Cell } from "../../problem/types";
import { indexed } from "../view/symbols";
import type { Voice } from "../view/voice";

// Sums that are set up for the student, and left for them to work out.

/** "u₂". */
export function potentialName({ symbols }: Voice, { kind, index }: Line): string {
  return indexed(symbols[kind], index);
}

/** "u₂ + v₃". */
export function potentialSum({ symbols }: Voice, [row, column]: Cell): string {
  return `${indexed(symbols.row, row)} + ${indexed(symbols.column, column)}`;
}

/** "k₂₃". */
export function evaluationName({ symbols }: Voice, cell: Cell): string {
  return indexed(symbols.evaluation, cell);
}

/** "k₂₃ = 6 − 5 − (−1)", in the course's sign. */
export function evaluationSum(voice: Voice, cell: Cell, u: Amount, v: Amount): string {
  const cost = voice.cost(cell);
  const sum = voice.terms.reversed
    ? `${voice.text(u)} + ${voice.operand(v)} − ${voice.operand(cost)}`
    : `${voice.text(cost)} − ${voice.operand(u)} − ${voice.operand(v)}`;
  return `${evaluationName(voice, cell)} = ${sum}`;
}

/** "k₂₁ = + 5 − 7 + 4 − 5", round the loop from its empty cell. */
export function loopSum(voice: Voice, loop: Cell[]): string {
  const terms = loop.map((cell, place) => {
    const added = (place % 2 === 0) !== voice.terms.reversed;
    return `${added ? "+" : "−"} ${voice.operand(voice.cost(cell))}`;
  });
  return `${evaluationName(voice, loop[0])} = ${terms.join(" ")}`;
}
