import { Misuse } from "./workbook";

/** One object of Excel's API, by the names on the wire. A member that isn't listed is refused. */
export type HostObject = {
  /** Values to load. */
  get?: Record<string, () => unknown>;
  set?: Record<string, (value: any) => void>;
  /** Properties and methods that lead to another object; null is a null object. */
  reach?: Record<string, (...args: any[]) => HostObject | null>;
  call?: Record<string, (...args: any[]) => unknown>;
  items?: () => HostObject[];
  /** What the object stands for, where it is passed as an argument. */
  subject?: unknown;
};

export type Check = (value: any) => boolean;

export const isText: Check = (value) => typeof value === "string";
export const isFlag: Check = (value) => typeof value === "boolean";
export const isColor: Check = (value) => /^#[\da-f]{6}$/i.test(value);

export function oneOf(...allowed: string[]): Check {
  return (value) => allowed.includes(value);
}

export function between(low: number, high: number): Check {
  return (value) => typeof value === "number" && value >= low && value <= high;
}

export function checked<Value>(name: string, check: Check, value: Value): Value {
  if (!check(value)) throw new Misuse(`${name} can't be ${JSON.stringify(value)}.`);
  return value;
}

/** Setters that check their value and then hand it to `store`. */
export function setters(
  checks: Record<string, Check>,
  store: (name: string, value: unknown) => void,
): HostObject["set"] {
  const entries = Object.entries(checks).map(([name, check]) => [
    name,
    (value: unknown) => store(name, checked(name, check, value)),
  ]);
  return Object.fromEntries(entries);
}
