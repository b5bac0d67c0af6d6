/**
 * Exact arithmetic on the decimals that Excel shows. A number counts as its first 15 significant
 * digits, and is held as a whole count of units of 10^−places.
 */

const SHOWN_DIGITS = 15;

type Decimal = { digits: string; exponent: number };

function decompose(value: number): Decimal {
  if (Number.isInteger(value) && Math.abs(value) < 10 ** SHOWN_DIGITS) {
    return { digits: String(value), exponent: 0 };
  }
  const [mantissa, power] = value.toExponential(SHOWN_DIGITS - 1).split("e");
  const [whole, padded] = mantissa.split(".");
  const fraction = padded.replace(/0+$/, "");
  return { digits: whole + fraction, exponent: Number(power) - fraction.length };
}

/** The number as Excel shows it: 0.1 + 0.2 gives 0.3. */
export function shown(value: number): number {
  return Number(value.toPrecision(SHOWN_DIGITS));
}

/** The most that rounding to the shown digits may have changed this number; 0 if it is exact. */
export function roundingError(value: number): number {
  const { digits } = decompose(Math.abs(value));
  const fillsAllDigits = !Number.isInteger(value) && digits.length === SHOWN_DIGITS;
  if (!fillsAllDigits && shown(value) === value) return 0;
  return 5 * 10 ** (Math.floor(Math.log10(Math.abs(value))) - SHOWN_DIGITS);
}

/** The fewest decimal places that hold all of these numbers. */
export function commonPlaces(values: Iterable<number | null>): number {
  let places = 0;
  for (const value of values) {
    if (value !== null && !Number.isInteger(value)) {
      places = Math.max(places, -decompose(value).exponent);
    }
  }
  return places;
}

/** 1.25 at 3 places is 1250n. Digits beyond `places` are cut off. */
export function toUnits(value: number, places: number): bigint {
  const { digits, exponent } = decompose(value);
  const shift = exponent + places;
  if (shift === 0) return BigInt(digits);
  return shift > 0 ? BigInt(digits) * 10n ** BigInt(shift) : BigInt(digits) / 10n ** BigInt(-shift);
}

/** The number nearest to units × 10^−places. */
export function fromUnits(units: bigint, places: number): number {
  return places === 0 ? Number(units) : Number(`${units}e-${places}`);
}

export function sumUnits(units: readonly bigint[]): bigint {
  return units.reduce((sum, unit) => sum + unit, 0n);
}

export function exactSum(values: readonly number[]): number {
  const places = commonPlaces(values);
  return fromUnits(sumUnits(values.map((value) => toUnits(value, places))), places);
}

export function exactSumOfProducts(pairs: readonly (readonly [number, number])[]): number {
  const leftPlaces = commonPlaces(pairs.map(([left]) => left));
  const rightPlaces = commonPlaces(pairs.map(([, right]) => right));
  const products = pairs.map(
    ([left, right]) => toUnits(left, leftPlaces) * toUnits(right, rightPlaces),
  );
  return fromUnits(sumUnits(products), leftPlaces + rightPlaces);
}
