import type { Amount, Iteration, Tie } from "../../method/types";
import type { Cell } from "../../problem/types";

// Each step as people read it, in their language and notation. The sheets, the step player and the
// exports only arrange these texts.

/** An amount in the chosen sign, and its text: "−12", "3M − 12", "ε". */
export type Shown = { amount: Amount; text: string };

export type CellView = {
  cost: Shown;
  /** Only in a basic cell. */
  quantity?: Shown;
  /** An empty cell's reduced cost, or Russell's difference in a round of the start. */
  evaluation?: Shown;
  sign?: "+" | "−";
  /** "entering" also marks the cell that a round of the start fills. */
  role?: "entering" | "leaving";
  /** An empty cell whose row or column the start rule has closed. */
  crossedOut?: true;
};

export type LineView = {
  label: string;
  /** The supply or demand; in a round of the start, what is left of it before the round. */
  quantity: Shown;
  /** The potential, Vogel's penalty or Russell's dearest cost. */
  margin?: Shown;
};

export type TableauView = {
  rows: LineView[];
  columns: LineView[];
  cells: CellView[][];
  /** Over the column of quantities and beside the row of them; likewise for the margins. */
  headings: { supply: string; demand: string; margins?: { rows: string; columns: string } };
  /** From the entering cell, in the order of the arrows. */
  loop?: Cell[];
};

/** Lines of arithmetic under a heading. */
export type Working = {
  kind: "penalties" | "potentials" | "reduced-costs" | "loops" | "improvements" | "shift" | "total";
  heading: string;
  lines: string[];
};

export type TieView = {
  /** For `withChoice`. */
  tie: Tie;
  /** "S1→D3 and S3→D1 tie at −1; the first is taken." */
  text: string;
  /** The name of each candidate. */
  candidates: string[];
};

export type StepView = {
  /** A round of the start rule, its finished plan, a tableau, or one on the way to another optimum. */
  kind: "round" | "start" | "iteration" | "alternative";
  title: string;
  tableau: TableauView;
  /** None in a round. It is the total of the tableau's own costs. */
  total?: Shown & { label: string };
  /** What happens and why, without the ties. */
  sentences: string[];
  ties: TieView[];
  working: Working[];
  /** What the tableau of an iteration was made from. */
  iteration?: Iteration;
};

export type StepsView = {
  title: string;
  /** How to read a tableau whose cells are one line of text each. */
  key: string;
  /** The balanced problem with its own costs or profits, and what is asked of it. */
  problem: { goal: string; tableau: TableauView };
  /** How the problem was balanced and, when maximising, turned round. May be empty. */
  preparation: string[];
  /** The settings that bear on this run: a name and a value each. */
  settings: [string, string][];
  /** The rounds, the start plan, the iterations and any way to another optimum. */
  count: number;
  /** The index of the first iteration. The start plan is the step before it. */
  firstIteration: number;
  /** Made on demand, since a long run has millions of cells. */
  step(index: number): StepView;
  /** The outcome: optimal and whether unique, or infeasible. */
  conclusion: string[];
};
