import fc from "fast-check";
import { transpose } from "./support";

const sizes = fc.integer({ min: 1, max: 5 });

/** Small numbers make sums, series and repeats occur by chance. */
export const problems = fc
  .tuple(sizes, sizes, fc.constantFrom(4, 12, 900), fc.constantFrom(4, 60, 900))
  .chain(([m, n, dearest, most]) => {
    const listOf = (entry, length) => fc.array(entry, { minLength: length, maxLength: length });
    const cost = fc.option(fc.integer({ min: 0, max: dearest }), { freq: 12 });
    const quantity = fc.integer({ min: 1, max: most });
    return fc.record({
      costs: listOf(listOf(cost, n), m),
      supply: listOf(quantity, m),
      demand: listOf(quantity, n),
    });
  });

const WORDS = [
  ["Supply", "Demand"],
  ["CAPACITY (t)", "Requirement:"],
  ["Vorrat", "Bedarf"],
  ["a_i", "b_j"],
  ["Bushels available", "Units ordered"],
];

const NAMES = {
  towns: [
    ["North", "Mid", "South", "Köln", "St. Ives"],
    ["Ash", "Elm", "Fir", "Oak", "Yew Tree"],
  ],
  series: [
    ["Plant 1", "Plant 2", "Plant 3", "Plant 4", "Plant 5"],
    ["D1", "D2", "D3", "D4", "D5"],
  ],
  letters: [
    ["A", "B", "C", "D", "E"],
    ["V", "W", "X", "Y", "Z"],
  ],
  counted: [
    [1, 2, 3, 4, 5],
    [1, 2, 3, 4, 5],
  ],
  postcodes: [
    [10115, 20095, 80331, 4109, 28195],
    [50667, 60311, 70173, 90402, 30159],
  ],
};

export const styles = fc.record({
  family: fc.constantFrom("tableau", "bare", "solver", "lists", "routes"),
  words: fc.constantFrom(...WORDS),
  names: fc.constantFrom(...Object.keys(NAMES)),
  mark: fc.constantFrom("M", "-", "x", "n/a"),
  title: fc.constantFrom(null, "Exercise 4", "Transport costs in €/t"),
  corner: fc.constantFrom("blank", "total"),
  plan: fc.constantFrom("empty", "zeros", "filled"),
  ...Object.fromEntries(
    [
      "supplyFirst",
      "demandFirst",
      "spacers",
      "turned",
      "signs",
      "beside",
      "swapped",
      "asText",
      "margin",
    ].map((key) => [key, fc.boolean()]),
  ),
});

const sum = (values) => values.reduce((total, value) => total + (value ?? 0), 0);
const widthOf = (rows) => Math.max(...rows.map((row) => row.length));
const padded = (rows) =>
  rows.map((row) => Array.from({ length: widthOf(rows) }, (_, at) => row[at] ?? null));

function arrange(blocks, beside) {
  const parts = blocks.map(padded).map((block) => (beside ? transpose(block) : block));
  const stack = padded(parts.flatMap((part, at) => (at > 0 ? [[], ...part] : part)));
  return beside ? transpose(stack) : stack;
}

function tableau({ costs, supply, demand, sources, destinations }, style) {
  const gap = style.spacers ? [null] : [];
  const line = (label, cells, edge) => [
    label,
    ...(style.supplyFirst ? [edge, ...gap, ...cells] : [...cells, ...gap, edge]),
  ];
  const body = costs.map((row, at) => line(sources[at], row, supply[at]));
  const needs = line(style.words[1], demand, style.corner === "total" ? sum(supply) : null);
  const blank = style.spacers ? [[]] : [];
  const rows = style.demandFirst ? [needs, ...blank, ...body] : [...body, ...blank, needs];
  return padded([line(null, destinations, style.words[0]), ...rows]);
}

function bare(problem, style) {
  const rows = tableau(problem, { ...style, demandFirst: style.supplyFirst });
  return rows.slice(1).map((row) => row.slice(1));
}

function costBlock({ costs, sources, destinations }, caption) {
  return [[caption, ...destinations], ...costs.map((row, at) => [sources[at], ...row])];
}

function solver(problem, style) {
  const { supply, demand, sources, destinations } = problem;
  const [has, needs] = [[...supply], [...demand]];
  const plan = supply.map((_, row) =>
    demand.map((_, column) => {
      const quantity = Math.min(has[row], needs[column]);
      has[row] -= quantity;
      needs[column] -= quantity;
      return { empty: null, zeros: 0, filled: quantity }[style.plan];
    }),
  );
  const sign = style.signs ? ["<="] : [];
  const decisions = [
    ["Shipments", ...destinations, "Total", ...sign.map(() => null), style.words[0]],
    ...plan.map((row, at) => [sources[at], ...row, sum(row), ...sign, supply[at]]),
    ["Total", ...transpose(plan).map(sum)],
    ...sign.map(() => [null, ...demand.map(() => ">=")]),
    [style.words[1], ...demand],
  ];
  const blocks = [costBlock(problem, "Unit cost"), decisions];
  return arrange(style.swapped ? blocks.reverse() : blocks, style.beside);
}

function quantityLists({ supply, demand, sources, destinations }, style) {
  const list = (header, names, values) => [
    header,
    ...names.map((name, at) => [name, values[at]]).reverse(),
  ];
  return [
    list(["Plant", style.words[0]], sources, supply),
    list(["Customer", style.words[1]], destinations, demand),
  ];
}

function lists(problem, style) {
  const blocks = [costBlock(problem, "Cost"), ...quantityLists(problem, style)];
  return arrange(style.swapped ? blocks.reverse() : blocks, style.beside);
}

function routes(problem, style) {
  const { costs, supply, demand, sources, destinations } = problem;
  const rows = costs.flatMap((row, from) =>
    row.map((cost, to) => [sources[from], destinations[to], cost, supply[from], demand[to]]),
  );
  const list = [["From", "To", "Cost", ...style.words], ...rows];
  if (style.signs) return list;
  return arrange(
    [list.map((row) => row.slice(0, 3)), ...quantityLists(problem, style)],
    style.beside,
  );
}

/** The problem as cells, laid out in a style. */
export function dress(problem, style) {
  const [sources, destinations] = [problem.supply, problem.demand].map(({ length }, side) =>
    NAMES[style.names][side].slice(0, length),
  );
  const write = (cost) => (cost === null ? style.mark : style.asText ? `${cost},00 €` : cost);
  const costs = problem.costs.map((row) => row.map(write));
  const layout = { tableau, bare, solver, lists, routes }[style.family];
  let cells = layout({ ...problem, costs, sources, destinations }, style);
  if (style.turned && ["tableau", "solver"].includes(style.family)) cells = transpose(cells);
  if (style.title) cells = [[style.title], [], ...cells];
  return padded(style.margin ? [[], ...cells.map((row) => [null, ...row, null])] : cells);
}
