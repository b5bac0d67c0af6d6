import { formatNumber } from "../../src/i18n/numbers";
import { exactSum, exactSumOfProducts, toUnits } from "../../src/problem/decimal";
import { exactQuantities, totals } from "../../src/problem/quantities";

test("sums and products are those of the shown decimals", () => {
  expect(exactSum([0.1, 0.2])).toBe(0.3);
  expect(exactSum([1e32, 0.0015, -1e32])).toBe(0.0015);
  expect(exactSumOfProducts([[1.1, 1.1]])).toBe(1.21);
  expect(toUnits(-(0.1 + 0.2), 2)).toBe(-30n);
});

test.each([
  [[1], [1 / 3, 1 / 3, 1 / 3]],
  [[2], [0.666666666666667, 0.666666666666667, 0.666666666666667]],
  [[0.3], [0.1, 0.2]],
  [[100], [99.9, 100 - 99.9]],
  [[1], Array(49).fill(1 / 49)],
])("supply %j balances a demand that differs only by rounding", (supply, demand) => {
  const sum = exactSum(supply);
  expect(totals({ supply, demand })).toEqual({ supply: sum, demand: sum, surplus: 0 });
});

test.each([
  [[1e12], [1e12 + 1], -1],
  [[1e14 + 1], [1e14], 1],
  [[1e12 + 0.01], [1e12], 0.01],
  [[1], [0.333, 0.333, 0.333], 0.001],
  [[1e12, 1 / 3], [1e12 + 1, 1 / 3], -1],
])("supply %j against demand %j leaves %d", (supply, demand, surplus) => {
  expect(totals({ supply, demand }).surplus).toBe(surplus);
});

test("exact quantities have no rounding slack", () => {
  expect(exactQuantities({ supply: [1.5], demand: [1, 0.25] })).toEqual({
    supply: [150n],
    demand: [100n, 25n],
    places: 2,
    surplus: 25n,
    roundingSlack: 0n,
  });
});

test("numbers in sentences follow the language", () => {
  expect(formatNumber(-1234.5, "en")).toBe("−1,234.5");
  expect(formatNumber(-1234.5, "de")).toBe("−1.234,5");
  expect(formatNumber(-0, "en")).toBe("0");
  expect(formatNumber(1e32, "en")).toBe("1E32");
});
