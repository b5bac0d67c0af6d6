import type { Cell, Infeasible, Optimal, Route } from "../problem/types";

/** The costs of one route, ends included, at which the plan stays optimal. An open end is ±Infinity. */
export type CostRange = { low: number; high: number };

/**
 * What it does to the best total when one supply or demand moves and all else stays. The total
 * changes by `perUnit` for each of the next `holdsFor` units, which end where supply meets demand
 * at the latest. "infeasible": no plan is left. "nothing-left": the quantity is 0 already.
 */
export type Marginal = { perUnit: number; holdsFor: number } | "infeasible" | "nothing-left";

export type UnitValue = { more: Marginal; less: Marginal };

export type OptimalAnalysis = {
  solution: Optimal;
  /** No other plan is as good. */
  unique: boolean;
  /** null for a closed route, and for one that wasn't asked for. */
  costRanges: (CostRange | null)[][];
  unitValues: { sources: UnitValue[]; destinations: UnitValue[] };
  /** The routes whose quantity differs among the optimal plans. */
  varying: Cell[];
  /** Another optimal plan, if there is one. */
  otherPlan?: Route[];
};

/** Without a plan there is nothing to be unique, and every range is null. */
export type InfeasibleAnalysis = { solution: Infeasible; unique: false; costRanges: null[][] };

export type Analysis = OptimalAnalysis | InfeasibleAnalysis;

export type AnalysisOptions = {
  /** The routes that get a cost range; "used" means those in the plan. All, if omitted. */
  routes?: Cell[] | "used";
};

/** One way in which a plan breaks the rules: it has `quantity` where `limit` applies. */
export type Breach = { quantity: number; limit: number } & (
  | { kind: "negative" | "closed-route" | "over-capacity"; source: number; destination: number }
  | { kind: "over-supply" | "under-supply"; source: number }
  | { kind: "over-demand" | "under-demand"; destination: number }
);

export type Change = { source: number; destination: number; from: number; to: number };

export type PlanCheck = {
  feasible: boolean;
  optimal: boolean;
  /** What the given plan costs or earns, leaving out closed routes. */
  total: number;
  breaches: Breach[];
  /** Absent if the problem is infeasible. */
  best?: {
    total: number;
    /** How much better than the given plan; negative if that plan gains by breaking the rules. */
    saving: number;
    /** The shipments that differ; none if the given plan is optimal itself. */
    changes: Change[];
  };
};
