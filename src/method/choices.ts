import type { FullMethod } from "./settings";
import type { Tie } from "./types";

/** The method that takes another candidate at this tie. Later choices lapse, as their ties do. */
export function withChoice(method: FullMethod, tie: Tie, candidate: number): FullMethod {
  const earlier = Array.from({ length: tie.index }, (_, index) => method.choices[index] ?? null);
  return { ...method, choices: [...earlier, candidate] };
}
