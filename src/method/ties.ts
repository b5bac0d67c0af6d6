import { ModiError } from "../problem/error";
import { least, type Order } from "./exact";
import type { Candidate, Tie, TieRule } from "./types";

/** A tie rule: the candidates that come first in its order are preferred. */
export type Preference<Item> = { rule: TieRule; order: Order<Item> };

type Question<Item> = Pick<Tie, "kind" | "step" | "value"> & {
  candidates: Item[];
  prefer?: Preference<Item>;
};

/** Settles each tie of a run, by the user's choice or else by rule, and keeps the record. */
export class TieLog {
  readonly ties: Tie[] = [];

  constructor(private readonly choices: readonly (number | null)[]) {}

  settle<Item extends Candidate>({ prefer, ...question }: Question<Item>): Item {
    const { candidates } = question;
    if (candidates.length === 1) return candidates[0];
    const preferred = prefer ? least(candidates, prefer.order) : candidates;
    const byRule = candidates.indexOf(preferred[0]);
    const index = this.ties.length;
    const taken = this.choices[index] ?? byRule;
    if (taken >= candidates.length) {
      const facts = { tie: index + 1, candidate: taken + 1, candidates: candidates.length };
      throw new ModiError({ code: "no-such-candidate", ...facts });
    }
    const rule = prefer && preferred.length < candidates.length ? prefer.rule : "first";
    this.ties.push({ index, ...question, taken, rule: taken === byRule ? rule : "choice" });
    return candidates[taken];
  }

  /** The ties settled since there were `count`. */
  since(count: number): Tie[] {
    return this.ties.slice(count);
  }

  /** A choice for a tie that never came up was meant for another table or method. */
  requireChoicesUsed(): void {
    const ties = this.ties.length;
    const unused = this.choices.findIndex((choice, index) => index >= ties && choice !== null);
    if (unused >= 0) throw new ModiError({ code: "no-such-tie", tie: unused + 1, ties });
  }
}
