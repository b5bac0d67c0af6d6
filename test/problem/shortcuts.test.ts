import fc from "fast-check";
import { fromUnits, placesFor, toUnits } from "../../src/problem/decimal";

/** Short decimals and their neighbours in binary, where a shortcut would first go wrong. */
const nearDecimals = fc
  .tuple(
    fc.bigInt(-(10n ** 15n), 10n ** 15n),
    fc.integer({ min: -30, max: 5 }),
    fc.integer({ min: -6, max: 6 }),
  )
  .map(([digits, power, steps]) => Number(`${digits}e${power}`) * (1 + steps * Number.EPSILON));

test("the shortcuts in doubles give what the shown digits give", () => {
  const values = fc.oneof(nearDecimals, fc.double({ min: -1e300, max: 1e300, noNaN: true }));
  fc.assert(
    fc.property(values, fc.nat(25), (value, atLeast) => {
      const [mantissa, power] = value.toExponential(14).replace(/0*e/, "e").split("e");
      const exponent = Number(power) - mantissa.split(".")[1].length;
      const places = Math.max(atLeast, -exponent);
      const units = BigInt(mantissa.replace(".", "")) * 10n ** BigInt(places + exponent);
      expect(placesFor(value, atLeast)).toBe(places);
      expect(toUnits(value, places)).toBe(units);
      expect(fromUnits(units, places)).toBe(Number(value.toPrecision(15)) + 0);
    }),
    { seed: 1, numRuns: 5000 },
  );
});
