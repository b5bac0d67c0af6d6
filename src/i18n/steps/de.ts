import type { stepsWords as english } from "./en";
import type { NamedLine, Terms } from "./terms";

/** The plural of what an empty cell is rated by. It reads the same in all four cases. */
export function evaluations({ indices, reversed, profits }: Terms): string {
  if (indices) return "Verbesserungsindizes";
  if (reversed) return "Bewertungen";
  return profits ? "Gewinnänderungen" : "Kostenänderungen";
}

export const unitCosts = ({ profits }: Terms): string => (profits ? "Stückgewinne" : "Stückkosten");

export const lineName = ({ kind, label }: NamedLine): string =>
  `${kind === "row" ? "Zeile" : "Spalte"} ${label}`;

export const stepsWords: typeof english = {
  sheets: {
    overview: "Übersicht",
    start: "Anfangslösung",
    steps: "Rechenweg",
    alternative: "Weiteres Optimum",
  },
  title: ({ steppingStone }) =>
    `Transportproblem: ${steppingStone ? "Stepping-Stone" : "MODI"}-Methode`,
  line: lineName,
  separator: "; ",

  problem: "Das Problem",
  goal: {
    min: "Die Tabelle enthält die Kosten je Einheit für jede Verbindung. Die Gesamtkosten sind zu minimieren.",
    max: "Die Tabelle enthält den Gewinn je Einheit für jede Verbindung. Der Gesamtgewinn ist zu maximieren.",
  },
  surplus: (quantity, dummy) =>
    `Das Angebot übersteigt die Nachfrage um ${quantity}. Ein fiktiver Nachfrager (${dummy}) nimmt diese Menge zu 0 je Einheit auf: Was er erhält, bleibt als Restbestand liegen.`,
  shortage: (quantity, dummy) =>
    `Die Nachfrage übersteigt das Angebot um ${quantity}. Ein fiktiver Anbieter (${dummy}) stellt diese Menge zu 0 je Einheit bereit: Was er liefert, ist eine Fehlmenge.`,
  closed: ({ profits }) =>
    `Eine gesperrte Verbindung erhält ${profits ? "den Gewinn −M" : "die Kosten M"}; dabei ist M größer als jede Zahl.`,
  subtracted: (largest) =>
    `Jeder Stückgewinn wird vom größten, ${largest}, abgezogen. Der kostenminimale Plan für die so entstehenden Kosten ist gewinnmaximal.`,
  subtractedTable: "Die zu minimierenden Kosten",
  settings: "Einstellungen",
  ownPlan: "Vorgegebener Plan",
  seed: (rule, seed) => `${rule} (Startwert ${seed})`,

  iterations: "Iterationen",
  columns: { step: "Schritt", entering: "Aufnahme", leaving: "Elimination" },
  chart: (total) => `${total} je Iteration`,
  chartWithoutM: "Das Diagramm beginnt mit dem ersten Plan, der keine gesperrte Verbindung nutzt.",
  result: "Ergebnis",
  abridged: (first, last) =>
    `Wegen der Länge der Rechnung erscheinen die Iterationen ${first} bis ${last} ohne Tableau.`,

  key: {
    routes: (terms) =>
      `Oben rechts in den Feldern: die ${unitCosts(terms)}. Basisfelder sind hinterlegt, ihre Mengen fett gedruckt.`,
    compact: "Basisfelder sind hinterlegt, ihre Mengen fett gedruckt.",
    evaluation: (terms, formula) => `Kursiv: die ${evaluations(terms)} ${formula}.`,
    loop: "Gestrichelt: der elementare Kreis.",
    pivot: "Dicker Rahmen: neues Basisfeld. Doppelter Rahmen: verlässt die Basis.",
    round:
      "Dicker Rahmen: das Feld, das belegt wird. ×: Zeile oder Spalte ist gestrichen. Am Rand stehen die Restmengen vor dem Schritt.",
    splitM: "Ein Wert mit M steht in zwei Zellen: das Vielfache von M und der Rest.",
  },
  unitCosts,
  plan: "Der Plan",
  exportKey: (terms) =>
    `In den Feldern: die ${unitCosts(terms)}, dahinter fett die Mengen oder in Klammern die ${evaluations(terms)}. ⊕ und ⊖ markieren den elementaren Kreis.`,
};
