import type { CellView, StepsView, StepView, TableauView } from "../view/types";

/** A way of writing text. Each function gets plain text, and escapes it. */
export type Markup = {
  heading(text: string, level: 1 | 2): string;
  paragraph(text: string): string;
  lines(texts: string[]): string;
  text(text: string): string;
  bold(text: string): string;
  small(text: string): string;
  /** From finished cells. The last `margins` rows and columns lie outside the routes. */
  table(rows: string[][], margins: number): string;
};

export function stepBlocks(markup: Markup, step: StepView): string[] {
  const { title, tableau, total, sentences, ties, working } = step;
  return [
    markup.heading(title, 2),
    tableOf(markup, tableau, (cell) => cellOf(markup, cell)),
    ...(total ? [markup.paragraph(`${total.label}: ${total.text}`)] : []),
    ...working.flatMap(({ heading, lines }) => [markup.bold(heading), markup.lines(lines)]),
    markup.paragraph([...sentences, ...ties.map((tie) => tie.text)].join(" ")),
  ];
}

export function solutionBlocks(markup: Markup, view: StepsView): string[] {
  const steps = Array.from({ length: view.count }, (_, index) =>
    stepBlocks(markup, view.step(index)).join("\n\n"),
  );
  return [
    markup.heading(view.title, 1),
    markup.paragraph([view.problem.goal, ...view.preparation].join(" ")),
    tableOf(markup, view.problem.tableau, ({ cost }) => markup.text(cost.text)),
    markup.lines(view.settings.map(([name, value]) => `${name}: ${value}`)),
    markup.paragraph(view.key),
    ...steps,
  ];
}

function tableOf(
  markup: Markup,
  { rows, columns, cells, headings }: TableauView,
  write: (cell: CellView) => string,
): string {
  const { margins } = headings;
  const texts = (...all: (string | undefined)[]): string[] =>
    all.map((text) => markup.text(text ?? ""));
  const table = [
    texts("", ...columns.map(({ label }) => label), headings.supply, margins?.rows),
    ...rows.map(({ label, quantity, margin }, row) => [
      markup.text(label),
      ...cells[row].map(write),
      ...texts(quantity.text, margin?.text),
    ]),
    texts(headings.demand, ...columns.map(({ quantity }) => quantity.text), "", ""),
    texts(margins?.columns, ...columns.map(({ margin }) => margin?.text), "", ""),
  ];
  if (margins) return markup.table(table, 2);
  return markup.table(
    table.slice(0, -1).map((row) => row.slice(0, -1)),
    1,
  );
}

function cellOf(
  markup: Markup,
  { cost, quantity, evaluation, sign, crossedOut }: CellView,
): string {
  const parts = [
    markup.small(cost.text),
    quantity && markup.bold(quantity.text),
    evaluation && markup.text(`[${evaluation.text}]`),
    sign && markup.text(sign === "+" ? "⊕" : "⊖"),
    crossedOut && markup.text("×"),
  ];
  return parts.filter(Boolean).join(" ");
}
