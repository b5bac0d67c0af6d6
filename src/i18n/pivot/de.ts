import { evaluations } from "../steps/de";
import type { Terms } from "../steps/terms";
import type { pivotWords as english } from "./en";

const improving = ({ positiveImproves }: Terms): string =>
  positiveImproves ? "positiv" : "negativ";
const noneImproves = (terms: Terms): string =>
  `Unter den ${evaluations(terms)} ist kein Wert ${improving(terms)}`;
const ENTERS = "wird in die Basis aufgenommen";

export const pivotWords: typeof english = {
  iteration: (number) => `Iteration ${number}`,
  last: {
    optimal: (title) => `${title}: Optimallösung`,
    infeasible: (title) => `${title}: keine zulässige Lösung`,
  },
  towardsAlternative: (number) =>
    `Zu einer weiteren Optimallösung${number === null ? "" : `, Basistausch ${number}`}`,
  alternative: "Eine weitere Optimallösung",

  entering: {
    "most-negative": ({ route, value }, terms) =>
      `Unter den ${evaluations(terms)} hat ${route} mit ${value} den ${terms.positiveImproves ? "größten" : "kleinsten"} Wert und ${ENTERS}.`,
    "greatest-improvement": ({ route, gain }, terms) =>
      `Unter den Feldern mit ${improving(terms)}em Wert bringt ${route} mit ${gain} die größte Verbesserung und ${ENTERS}.`,
    "first-negative": ({ route, value }, terms) =>
      `Zeilenweise gelesen ist ${route} mit ${value} das erste Feld mit ${improving(terms)}em Wert und ${ENTERS}.`,
    random: ({ route, value }, terms) =>
      `Unter den Feldern mit ${improving(terms)}em Wert fällt das Los auf ${route} mit ${value}; es ${ENTERS}.`,
    alternative: ({ route }) =>
      `${route} hat den Wert 0 und kann daher in die Basis aufgenommen werden, ohne den Zielwert zu ändern.`,
  },
  antiCycling:
    "Eine frühere Basis ist erneut aufgetreten. Um ein Kreisen zu verhindern, gilt bis zur nächsten Verbesserung die Regel von Bland: Das erste geeignete Feld wird aufgenommen, das erste geleerte verlässt die Basis.",
  moves: (shift, leaving) =>
    `Verschiebt man ${shift} entlang des Kreises, wird ${leaving} leer und verlässt die Basis.`,
  movesNothing: (shift, leaving) =>
    `Die Lösung ist degeneriert: Wegen ${shift} wird keine Menge verschoben; nur die Basis ändert sich, denn ${leaving} verlässt sie.`,
  improves: (product, from, to, { profits }) =>
    `${profits ? "Der Gesamtgewinn steigt" : "Die Gesamtkosten sinken"} um ${product} von ${from} auf ${to}.`,
  stays: (amount, { profits }) =>
    `${profits ? "Der Gesamtgewinn bleibt" : "Die Gesamtkosten bleiben"} bei ${amount}.`,

  optimal: (amount, terms) =>
    `${noneImproves(terms)}. Kein freies Feld kann also ${terms.profits ? "den Gewinn erhöhen" : "die Kosten senken"}: Der Plan ist mit ${terms.profits ? "einem Gesamtgewinn" : "Gesamtkosten"} von ${amount} optimal.`,
  profit: (sum) => `Mit den ursprünglichen Stückgewinnen beträgt der Gesamtgewinn ${sum}.`,
  unique: "Die Optimallösung ist eindeutig.",
  uniqueDespiteZero: () =>
    "Die Optimallösung ist eindeutig: Zwar hat ein freies Feld den Wert 0, doch lässt sich keine Menge verschieben, ohne den Zielwert zu verschlechtern.",
  notUnique: "Die Optimallösung ist nicht eindeutig: Ein anderer Plan erreicht denselben Zielwert.",
  isAlternative: (amount) =>
    `Dieser Plan verteilt die Mengen anders und erreicht denselben Zielwert ${amount}; er ist also ebenfalls optimal.`,
  infeasible: (quantity, routes, terms) =>
    `${noneImproves(terms)}, und doch führt der Plan noch die Menge ${quantity} über gesperrte Verbindungen (${routes}). Das Problem hat also keine zulässige Lösung.`,

  headings: {
    potentials: ({ indices }) => (indices ? "Schattenkosten" : "Potentiale"),
    evaluations,
    loops: "Der elementare Kreis jedes freien Feldes",
    bestLoops: (count) => `Die elementaren Kreise der ${count} besten freien Felder`,
    improvements: "Änderung des Zielwerts je Feld",
    shift: "Elementarer Kreis",
  },
  setToZero: "gesetzt",
  alongLoop: "aus dem Kreis des Feldes",
};
