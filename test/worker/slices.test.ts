import fc from "fast-check";
import { join, split, weigh } from "../../src/worker/slices";
import { list, matrix } from "../support/problems";

const cross = (value: unknown) => join(structuredClone(split(value)));

describe("slices", () => {
  test("a small value crosses whole", () => {
    fc.assert(
      fc.property(fc.jsonValue(), (value) => {
        expect(split(value)).toEqual({ shell: value, slices: [] });
      }),
      { seed: 1 },
    );
  });

  test.each<[string, unknown]>([
    ["a square table", { problem: { costs: matrix(400, 400, (i, j) => i - j), supply: [1] } }],
    ["a long list", { rows: list(120_000, (index) => index) }],
    ["a route list", matrix(40_000, 3, (row, column) => (column ? row : `From ${row}`))],
    ["very long rows", { costs: matrix(2, 70_000, (row, column) => (column ? row : null)) }],
    [
      "a small block before a large one",
      { blocks: [{ cells: [[1]] }, { cells: matrix(300, 300, () => "") }] },
    ],
  ])("%s crosses in light messages and arrives unchanged", (_, value) => {
    const { shell, slices } = split(value);
    expect(slices.length).toBeGreaterThan(1);
    const messages = [shell, ...slices.map((slice) => slice.items)];
    for (const message of messages) expect(weigh(message, Infinity)).toBeLessThan(51_000);
    expect(JSON.stringify(cross(value))).toBe(JSON.stringify(value));
  });

  test("typed arrays and maps are left as they are", () => {
    const value = {
      big: list(60_000, () => 0),
      typed: new Float64Array(2),
      map: new Map([[1, 2]]),
    };
    const { shell } = split(value) as any;
    expect(shell.typed).toBe(value.typed);
    expect(shell.map).toBe(value.map);
  });
});
