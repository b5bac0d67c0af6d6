import { ModiError } from "../problem/error";
import { MAX_STEP_LINES } from "../problem/limits";
import type { Problem } from "../problem/types";
import { quote, validateFrame, validateProblem } from "../problem/validate";
import {
  DEFAULT_METHOD,
  DEFAULT_NOTATION,
  type FullMethod,
  METHOD_OPTIONS,
  type Notation,
  NOTATION_OPTIONS,
} from "./settings";

type Settings = Record<string, unknown>;

/** Throws a ModiError unless the steps of this problem can be written out. */
export function requireExplainable(problem: Problem): void {
  validateFrame(problem);
  const [sources, destinations] = [problem.supply.length, problem.demand.length];
  if (Math.max(sources, destinations) > MAX_STEP_LINES) {
    const limit = MAX_STEP_LINES;
    throw new ModiError({ code: "too-large-for-steps", sources, destinations, limit });
  }
  validateProblem(problem);
  if (problem.capacity?.some((row) => row.some((limit) => limit !== null))) {
    throw new ModiError({ code: "steps-with-capacities" });
  }
}

/** Fills in the defaults, and throws a ModiError for a setting that doesn't exist. */
export function fullMethod(given: unknown): FullMethod {
  const method = withDefaults(given, DEFAULT_METHOD);
  const { start, ...others } = METHOD_OPTIONS;
  requireOptions(method, Array.isArray(method.start) ? others : { start, ...others });
  if (!Number.isFinite(method.seed)) {
    throw new ModiError({ code: "invalid-seed", found: quote(method.seed) });
  }
  return { ...(method as FullMethod), choices: validChoices(method.choices) };
}

export function fullNotation(given: unknown): Notation {
  const notation = withDefaults(given, DEFAULT_NOTATION);
  requireOptions(notation, NOTATION_OPTIONS);
  return notation as Notation;
}

function withDefaults(given: unknown, defaults: Settings): Settings {
  if (given == null) return { ...defaults };
  if (typeof given !== "object" || Array.isArray(given)) {
    throw new ModiError({ code: "not-settings", found: quote(given) });
  }
  const known = Object.keys(defaults);
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    throw new ModiError({ code: "unknown-setting", found: quote(unknown), known });
  }
  return Object.fromEntries(known.map((key) => [key, (given as Settings)[key] ?? defaults[key]]));
}

function requireOptions(settings: Settings, options: Record<string, readonly unknown[]>): void {
  for (const [key, values] of Object.entries(options)) {
    if (values.includes(settings[key])) continue;
    const found = quote(settings[key]);
    throw new ModiError({ code: "invalid-setting", key, found, known: values.map(String) });
  }
}

function validChoices(choices: unknown): (number | null)[] {
  const refuse = (path: string, value: unknown): never => {
    throw new ModiError({ code: "invalid-choice", path, found: quote(value) });
  };
  if (!Array.isArray(choices)) return refuse("choices", choices);
  return Array.from(choices, (choice, index) => {
    if (choice == null) return null;
    return Number.isInteger(choice) && choice >= 0 ? choice : refuse(`choices[${index}]`, choice);
  });
}
