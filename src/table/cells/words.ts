import { remember } from "./remember";

/** Header words in English and German, in lower case and without accents. */
const VOCABULARY = {
  profit: `profits?|revenues?|margins?|contributions?|income|earnings|payoffs?|benefits?|gains?
    |.*gewinne?|gewinn.*|.*erlose?|.*erloese?|.*ertrag|ertrage|deckungsbeitr.*|nutzen`,
  cost: `.*costs?|prices?|rates?|freight|tariffs?|fares?|charges?|distances?|mileage|cij
    |.*kosten.*|.*preise?|.*tarife?|fracht|frachtsatze?|frachtraten?|entfernung.*|distanz.*`,
  derived: `shipped|shipping|sent|received|used|unused|delivered|remaining|left|slack|surplus|unmet
    |met|unshipped|outflow|inflow|net|lhs|check|difference|balance|actual|allocated|assigned
    |utili[sz]ation|ui|vj|shadow|dual|geliefert.?|versandt|versendet|verschickt|erhalten|empfangen
    |genutzt|rest|restmenge|ist|differenz|auslastung|schlupf`,
  supply: `supply|supplies|capacity|capacities|cap|avail|available|availability|availabilities
    |stocks?|inventory|output|production|offer|ai|si|.*angebote?|angebotsmengen?|.*vorra?e?te?
    |.*vorrat|vorratsmengen?|.*kapazitae?t(en)?|.*bestae?nde?|verfue?gbar.*|aufkommen
    |produktion(smengen?)?|offres?|oferta|disponib.*`,
  demand: `demands?|demanded|requirements?|required|req|needs?|needed|orders?|ordered|forecast|bj|dj
    |.*bedarfe?|bedarfsmengen?|.*nachfragen?|nachfragemengen?|benoe?tigt|bestellt|bestellung(en)?
    |bestellmengen?|demand[ae]s?`,
  total: `totals?|subtotals?|sums?|(row|col|column)(sum|total)|.*summen?|gesamt|insgesamt|σ|∑`,
  bound: `limits?|max|maximum|maximal.?|upper|bounds?|rhs|soll|.*grenzen?|hoe?chstmengen?`,
  id: `id|no|nr|#|index|number|nummer|code|zip|postcode|plz|lat|latitude|lon|lng|longitude`,
  plan: `shipments?|ship|flows?|plan|decisions?|allocations?|solution|variables|quantity|quantities
    |qty|amounts?|volumes?|xij|.*mengen?|transportplan|.*loe?sung|entscheidung.*|lieferung(en)?`,
  from: `from|origins?|sources?|suppliers?|plants?|factory|factories|mills?|von|ab|start|startort
    |quellen?|anbieter|lieferant(en)?|werke?|fabrik(en)?|angebotsorte?|versandorte?|absender`,
  to: `to|destinations?|dest|customers?|markets?|stores?|shops?|sinks?|clients?|retailers?|nach
    |ziele?|zielorte?|senken?|nachfrager|kunden?|filialen?|empfae?nger|abnehmer|bedarfsorte?`,
  place: `warehouses?|depots?|sites?|locations?|city|cities|places?|nodes?|points?|cent(re|er)s?
    |regions?|names?|lager|orte?|standorte?|stadt|knoten`,
  filler: `units?|per|of|in|out|at|by|the|a|an|and|for|grand|fixed|daily|weekly|monthly|annual|day
    |week|month|year|t|tons?|tonnes?|kg|km|pcs|pallets?|eur|usd|row|column|col|pro|je|der|des|und
    |tag|woche|monat|jahr|tonnen|stk|stuck|me|ge|einheiten|paletten`,
};

export type Word = keyof typeof VOCABULARY;

/** What a heading says about its line of numbers. */
export type Role = "cost" | "derived" | "supply" | "demand" | "total" | "bound" | "id" | "none";

export type Sense = {
  role: Role;
  words: ReadonlySet<Word>;
  /** The text holds nothing but known words, so it is no name such as "Stock Road" or "Demand 2". */
  pure: boolean;
};

const PATTERNS = Object.entries(VOCABULARY).map(
  ([word, forms]) => [word as Word, new RegExp(`^(?:${forms.replace(/\s/g, "")})$`)] as const,
);
const ROLES = ["cost", "derived", "supply", "demand", "total", "bound", "id"] as const;
const NO_SENSE: Sense = { role: "none", words: new Set(), pure: false };
const MOST_HEADING_WORDS = 6;
const LONGEST_TEXT = 200;

export const senseOf = remember((text: string): Sense => {
  if (text === "" || text.length > LONGEST_TEXT) return NO_SENSE;
  // Brackets hold units or a symbol, and count only if the rest says nothing.
  const outside = text.replace(/[([][^)\]]*[)\]]/g, " ");
  const sense = senseOfTokens(tokensOf(outside));
  if (outside === text || sense.role !== "none") return sense;
  const whole = senseOfTokens(tokensOf(text));
  return { ...whole, pure: /\p{L}/u.test(outside) ? sense.pure : whole.pure };
});

const wordOf = remember(
  (token: string): Word | null => PATTERNS.find(([, forms]) => forms.test(token))?.[0] ?? null,
);

function senseOfTokens(tokens: string[]): Sense {
  const known = tokens.map((token) => (/^\d/.test(token) ? yearOf(token) : wordOf(token)));
  const words = new Set(known.filter((word) => word !== null));
  if (words.size === 0) return NO_SENSE;
  if (words.has("profit")) words.add("cost");
  const isCaption =
    tokens.length > MOST_HEADING_WORDS || (words.has("supply") && words.has("demand"));
  const role = isCaption ? "none" : (ROLES.find((name) => words.has(name)) ?? "none");
  const enumerated = tokens.length > 1 && tokens[tokens.length - 1] === "a";
  return { role, words, pure: !known.includes(null) && !enumerated };
}

/** "Demand 2025" is a heading, and "Demand 2" a place. */
function yearOf(digits: string): Word | null {
  return /^(19|20)\d\d$/.test(digits) ? "filler" : null;
}

function tokensOf(text: string): string[] {
  const plain = /^[ -~]*$/.test(text) ? text : text.normalize("NFKD").replace(/\p{M}/gu, "");
  const lower = plain.replace(/(\p{Ll}{2})(\p{Lu})/gu, "$1 $2").toLowerCase();
  const symbols = lower.replace(/\b([a-dsuvx])[_ ]?[({]?(ij|i|j)\b/g, "$1$2");
  return symbols.match(/\p{L}+|\d+|[#∑]/gu) ?? [];
}

export function isLimit(role: Role): boolean {
  return role === "supply" || role === "demand" || role === "bound";
}

/** The text may head the limits of routes, as "Stock" or "Supply" never does. */
export function speaksOfCapacity(text: string): boolean {
  return senseOf(text).words.has("bound") || /\bcap(\b|acit)|kapazit/i.test(text);
}

/** Above 0 if the text speaks of sources, below 0 if of destinations. */
export function leaning(text: string): number {
  const { words } = senseOf(text);
  return Number(words.has("from")) - Number(words.has("to"));
}

/** Names match whatever their case and spacing. */
export const keyOf = remember((label: string): string =>
  label.normalize("NFC").toLowerCase().replace(/\s+/g, " ").replace(/ ?:$/, ""),
);

/** Two names of one numbered series, such as "D3" and "D4", or "Plant B" and "Plant C". */
export function inSeries(first: string, second: string): boolean {
  const stem = (name: string): string | undefined =>
    /^(.*?)(?:\d+|(?<=^| )(?:[a-z]|[ivx]+))$/.exec(keyOf(name).slice(-LONGEST_TEXT))?.[1];
  const shared = stem(first);
  if (shared === undefined || shared !== stem(second)) return false;
  // Single letters are a series only in the alphabet's order: A, B, C, S ends in S for supply.
  const step = second.toLowerCase().charCodeAt(0) - first.toLowerCase().charCodeAt(0);
  return shared !== "" || /\d/.test(first + second) || Math.abs(step) === 1;
}
