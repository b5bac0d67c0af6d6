import { localAddress } from "../../grid/address";
import { count, prefer } from "../arrays";
import { isLimit } from "../cells/words";
import type { Draft } from "../draft";
import { objection } from "../objection";
import { areaOf, type Strip, valuesOf } from "../structure/strip";
import type { Objection } from "../types";

const MOST_CANDIDATES = 3;

/**
 * The strips that may be the supply or demand of one side, likeliest first.
 * @param own The margins of the costs themselves, where an unexplained line is a cause for doubt.
 */
export function likelyLimits(own: Strip[], elsewhere: Strip[]): Strip[] {
  const filled = [...own, ...elsewhere].filter(isUsable);
  const usable = prefer(filled, (strip) => !strip.flaw || isDeclared(strip));
  const declared = usable.filter(isDeclared);
  // Limits that a solved model meets exactly look like its running totals.
  const stated = prefer(
    declared.filter((strip) => !strip.isSum || !isEmpty(strip)),
    (strip) => !strip.isSum || (isLimit(strip.role) && strip.sign?.beyond === true),
  );
  const rest = usable.filter(
    (strip) => !isDeclared(strip) && (!strip.isSum || isLoneCost(strip, own)),
  );
  if (stated.length === 0) {
    const plain = rest.filter((strip) => strip.role !== "derived" || own.includes(strip));
    const unnumbered = prefer(plain, (strip) => !isCounting(strip));
    return distinct(prefer(unnumbered, ({ role }) => role === "none" || role === "total"));
  }
  const isRival = (strip: Strip): boolean =>
    own.includes(strip) && ["none", "cost"].includes(strip.role) && !isCounting(strip);
  const rivals = stated.some(({ sign }) => sign) ? [] : rest.filter(isRival);
  return distinct([
    ...prefer(prefer(stated, isMostlyFilled), (strip) => !isEmpty(strip)),
    ...rivals,
  ]);
}

/** A word or a sign says that this is a limit. */
export function isDeclared({ role, sign, isSum }: Strip): boolean {
  if (isLimit(role)) return true;
  const isTotal = role === "total" || role === "derived";
  return sign !== undefined && (isSum ? sign.beyond && !isTotal : sign.beyond || !isTotal);
}

export function isWorded({ sources, destinations }: Draft): boolean {
  return isDeclared(sources.quantities) || isDeclared(destinations.quantities);
}

function isUsable(strip: Strip): boolean {
  if (strip.role === "id" && !strip.sign) return false;
  return (
    isLimit(strip.role) ||
    isMostlyFilled(strip) ||
    (strip.gap !== undefined && valuesOf(strip).some((value) => !Number.isNaN(value)))
  );
}

function isMostlyFilled({ grid, rows, column }: Strip): boolean {
  return 2 * count(rows, (row) => grid.isFigure(row, column)) > rows.length;
}

/** With a single cost in each line, a quantity may well equal it. */
function isLoneCost(strip: Strip, own: Strip[]): boolean {
  return own.length === 1 && own[0] === strip && strip.role === "none";
}

function isEmpty(strip: Strip): boolean {
  return !valuesOf(strip).some(Boolean);
}

/** 1, 2, 3 without a heading: more likely an index than quantities. */
function isCounting(strip: Strip): boolean {
  const values = valuesOf(strip);
  return strip.title === "" && values.length > 1 && values.every((value, at) => value === at + 1);
}

/** A count, or a line that starts in a corner marked "Cost", may be numbers that name places. */
export function looksLikeLabels(strip: Strip): boolean {
  return (
    !isDeclared(strip) && (strip.role === "cost" || (isCounting(strip) && strip.rows.length > 2))
  );
}

function distinct(strips: Strip[]): Strip[] {
  const byValues = new Map<string, Strip>();
  for (const strip of strips) {
    const key = `${valuesOf(strip).join()} ${strip.role === "demand"} ${strip.flaw?.fault.code}`;
    if (!byValues.has(key)) byValues.set(key, strip);
  }
  return [...byValues.values()].slice(0, MOST_CANDIDATES);
}

/**
 * Pairs a limit for the rows with one for the columns. A list can match both where they share
 * their names, and then "Supply" and "Demand" sort it out.
 */
export function pairLimits(down: Strip[], across: Strip[], leaning: number): [Strip, Strip][] {
  const isShared = (strip: Strip, others: Strip[]): boolean =>
    others.some((other) => isSame(strip, other));
  const pairs = down
    .flatMap((first) => across.map((second): [Strip, Strip] => [first, second]))
    .filter(([first, second]) => !isSame(first, second));
  if (!down.some((strip) => isShared(strip, across))) return pairs;
  const sound = prefer(pairs, ([first, second]) => !first.flaw && !second.flaw);
  return prefer(sound, ([first]) => first.role === (leaning < 0 ? "demand" : "supply"));
}

function isSame(first: Strip, second: Strip): boolean {
  if (first.grid !== second.grid || first.column !== second.column) return false;
  const rows = new Set(first.rows);
  return second.rows.some((row) => row >= 0 && rows.has(row));
}

/** What to ask when one side has several candidates. */
export function doubtAbout([first, second]: Strip[]): Objection | undefined {
  if (!second) return undefined;
  const [range, other] = [first, second].map((strip) => localAddress(areaOf(strip)));
  if (second.gap && second.title && second.role === "none" && isDeclared(first)) {
    return objection(second.gap, { code: "place-or-extra", place: second.title, range: other });
  }
  return objection(areaOf(second), { code: "two-limits", other: range });
}

/** What to ask when nothing quite says that these two are the supply and demand. */
export function unsureOf(first: Strip, second: Strip): Objection {
  return objection(areaOf(first), { code: "unsure-limits", other: localAddress(areaOf(second)) });
}
