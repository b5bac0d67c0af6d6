import type { Family } from "./families";
import { timeLemon } from "./lemon";
import { figure, verdict, type Table } from "./markdown";
import { geometricMean, mean, requireSameTotal, SEEDS, timeSolve } from "./measure";

type Race = { name: string; size: string; ours: number; lemon: number };

export function raceTable(families: Family[]): Table {
  return tableOf(families.map(race));
}

/** With the two targets below it. */
export function headlineTable(families: Family[]): Table {
  const races = families.map(race);
  const ratios = races.map(({ ours, lemon }) => ours / lemon);
  const target = (name: string, ratio: number, most: number): string[] => {
    const title = `**${name}** (target ${most}: ${verdict(ratio <= most)})`;
    return [title, "", "", "", `**${ratio.toFixed(2)}**`];
  };
  const { head, rows } = tableOf(races);
  const targets = [
    target("Geometric mean", geometricMean(ratios), 0.5),
    target("Worst", Math.max(...ratios), 1.2),
  ];
  return { head, rows: [...rows, ...targets] };
}

function race({ name, make, costScale }: Family): Race {
  const heats = SEEDS.map((seed) => {
    const problem = make(seed);
    const [rows, columns] = [problem.supply.length, problem.demand.length];
    const runs = rows * columns > 100_000 ? 5 : 31;
    const lemon = timeLemon(problem, runs, costScale);
    const ours = timeSolve(problem, runs, (total) => requireSameTotal(total, lemon.result, name));
    return { size: `${rows} × ${columns}`, ours, lemon: lemon.ms };
  });
  const ours = mean(heats.map((heat) => heat.ours));
  return { name, size: heats[0].size, ours, lemon: mean(heats.map((heat) => heat.lemon)) };
}

function tableOf(races: Race[]): Table {
  return {
    head: ["Problem", "Size", "MODI, ms", "LEMON, ms", "MODI ÷ LEMON"],
    rows: races.map(({ name, size, ours, lemon }) => [
      name,
      size,
      figure(ours),
      figure(lemon),
      (ours / lemon).toFixed(2),
    ]),
  };
}
