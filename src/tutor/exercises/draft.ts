import type { Random } from "../../method/random";
import type { Cell, Problem } from "../../problem/types";
import type { ValidOrder } from "./order";

// Each figure here, and the order in which numbers are drawn, decides what a seed gives.

/** Tables with more lines count in ones, as fives would nearly always make them degenerate. */
const MOST_LINES_IN_FIVES = 10;

/** Makes random problems of the ordered size and balance, and small changes to them. */
export class Drafter {
  private readonly dearest: number;
  /** Quantities are multiples of `step`, and start between `lowest` and `highest` steps. */
  private readonly scale: { step: number; lowest: number; highest: number };

  constructor(
    private readonly order: ValidOrder,
    private readonly random: Random,
  ) {
    const { sources, destinations } = order;
    this.dearest = Math.min(99, Math.max(12, sources * destinations));
    this.scale =
      sources + destinations <= MOST_LINES_IN_FIVES
        ? { step: 5, lowest: 2, highest: 12 }
        : { step: 1, lowest: 10, highest: 90 };
  }

  fresh(): Problem {
    const { sources, destinations, traits } = this.order;
    const costs = listOf(sources, () => listOf<number | null>(destinations, () => this.cost()));
    if (traits.includes("closed-route")) {
      costs[this.random(sources)][this.random(destinations)] = null;
    }
    const supply = listOf(sources, () => this.quantity());
    const demand = listOf(destinations, () => this.quantity());
    const side = Number(traits.includes("surplus")) - Number(traits.includes("shortage"));
    const surplus = side * this.scale.step * (this.scale.lowest + this.random(5));
    for (let gap = sum(supply) - sum(demand) - surplus; gap !== 0;) {
      const smaller = gap > 0 ? demand : supply;
      smaller[this.random(smaller.length)] += this.scale.step;
      gap -= Math.sign(gap) * this.scale.step;
    }
    return { costs, supply, demand, objective: traits.includes("maximising") ? "max" : "min" };
  }

  /**
   * Mostly one new cost; else some quantity moved between two sources or two destinations.
   * @param favoured Cells that should get a better cost or profit.
   */
  varied(problem: Problem, favoured: Cell[]): Problem {
    const { sources, destinations } = this.order;
    const pick = this.random(6);
    if (pick === 0) return { ...problem, supply: this.shifted(problem.supply) };
    if (pick === 1) return { ...problem, demand: this.shifted(problem.demand) };
    const favours = pick >= 3 && favoured.length > 0;
    const [row, column] = favours
      ? favoured[this.random(favoured.length)]
      : [this.random(sources), this.random(destinations)];
    const costs = problem.costs.map((values) => [...values]);
    const old = costs[row]?.[column];
    // A closed route stays closed, and the dummy has no costs to change.
    if (old != null) costs[row][column] = favours ? this.better(old) : this.cost();
    return { ...problem, costs };
  }

  private cost(): number {
    return 1 + this.random(this.dearest);
  }

  private better(old: number): number {
    const maximising = this.order.traits.includes("maximising");
    return maximising ? old + this.random(this.dearest - old + 1) : 1 + this.random(old);
  }

  private quantity(): number {
    const { step, lowest, highest } = this.scale;
    return step * (lowest + this.random(highest - lowest + 1));
  }

  private shifted(quantities: number[]): number[] {
    const { step, lowest } = this.scale;
    const from = this.random(quantities.length);
    const to = (from + 1 + this.random(quantities.length - 1)) % quantities.length;
    const amount = Math.min(step * (1 + this.random(3)), quantities[from] - step * lowest);
    return quantities.map((old, at) => old + (at === to ? amount : at === from ? -amount : 0));
  }
}

function listOf<Item>(length: number, item: () => Item): Item[] {
  return Array.from({ length }, item);
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
