export const START_RULES = [
  "northwest",
  "least-cost",
  "vogel",
  "russell",
  "row-minimum",
  "column-minimum",
] as const;
export type StartRule = (typeof START_RULES)[number];

/** The named values of each setting that changes the steps. The default stands first. */
export const METHOD_OPTIONS = {
  start: START_RULES,
  zeroPotential: ["first-row", "first-column", "last-row", "last-column", "most-basic"],
  entering: ["most-negative", "greatest-improvement", "first-negative", "random"],
  evaluation: ["modi", "stepping-stone"],
  /**
   * Where the basic 0 goes when row and column run out together: "down" crosses out the row and
   * leaves the column in play with 0, "right" the reverse. The other start rules do the same.
   */
  northwestTie: ["down", "right"],
  startTie: ["largest-allocation", "cheapest-cell", "first"],
  leavingTie: ["dearest", "first"],
  /** When a start rule may fill the dummy's cells. */
  dummyCells: ["ordinary", "last"],
  /**
   * Where a degenerate start gets its basic zeros: in the line that ran out, or afterwards in the
   * cheapest empty cell that closes no loop.
   */
  zeroCell: ["in-line", "cheapest"],
} as const;

/** The values of each setting that only changes how the steps are written. The default is first. */
export const NOTATION_OPTIONS = {
  sign: ["c-u-v", "u+v-c"],
  /** u, v and k; u, v and Δ; or R, K and the improvement index. */
  symbols: ["u-v-k", "u-v-delta", "r-k"],
  /** The letter for the quantity that is moved round the loop: θ or h. */
  shift: ["theta", "h"],
  /** What a basic cell that holds nothing shows: 0 or ε. */
  basicZero: ["zero", "epsilon"],
  /** Subtract the profits from the largest and minimise, or keep them and flip the test. */
  maximising: ["subtract", "flip"],
} as const;

type OneOfEach<Options extends Record<string, readonly string[]>> = {
  -readonly [Key in keyof Options]: Options[Key][number];
};

export type FullMethod = Omit<OneOfEach<typeof METHOD_OPTIONS>, "start"> & {
  /** A rule, or a plan of one's own shaped like the costs, with or without the dummy. */
  start: StartRule | number[][];
  /** For `entering: "random"`. */
  seed: number;
  /** For each tie in turn, the index of the candidate to take; null leaves it to the rules. */
  choices: (number | null)[];
};

export type Method = Partial<FullMethod>;

export type Notation = OneOfEach<typeof NOTATION_OPTIONS>;

export const DEFAULT_METHOD: FullMethod = {
  start: "northwest",
  zeroPotential: "first-row",
  entering: "most-negative",
  evaluation: "modi",
  northwestTie: "down",
  startTie: "largest-allocation",
  leavingTie: "dearest",
  dummyCells: "ordinary",
  zeroCell: "in-line",
  seed: 1,
  choices: [],
};

export const DEFAULT_NOTATION: Notation = {
  sign: "c-u-v",
  symbols: "u-v-k",
  shift: "theta",
  basicZero: "zero",
  maximising: "subtract",
};
