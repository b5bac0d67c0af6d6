import fc from "fast-check";
import { placeLabels } from "../../src/i18n/labels";
import { SheetBuilder } from "../../src/report/layout/builder";
import { liveSum, minus, plus } from "../../src/report/layout/formulas";
import { addTable } from "../../src/report/layout/table";
import { freshNames } from "../../src/report/names";

describe("sheet names", () => {
  test("of one run share a number, whatever the case of those taken", () => {
    const taken = ["start", "RESULT (2)"];
    expect(freshNames(["Start", "Result"], taken)).toEqual(["Start (3)", "Result (3)"]);
  });

  test("are legal and distinct for any wishes", () => {
    const unit = fc.constantFrom(..."aA' /\\?*:[]ß\n(2)", "😀", "History", "x".repeat(29));
    const names = fc.array(fc.string({ unit }), { maxLength: 6 });
    const property = fc.property(names, names, (wishes, taken) => {
      const fresh = freshNames(wishes, taken);
      for (const name of fresh)
        expect(name).toMatch(/^(?!'|history$)[^/\\?*:[\]\n\p{Cs}]+(?<!')$/iu);
      for (const name of fresh) expect(name.length).toBeLessThanOrEqual(31);
      const others = taken.map((name) => name.toLowerCase());
      const free = fresh.map((name) => name.toLowerCase()).filter((name) => !others.includes(name));
      expect(new Set(free).size).toBe(wishes.length);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

test("the dummy's label differs from a user's own", () => {
  const problem = { supply: [1], demand: [1], destinations: ["dummy"] };
  const { destinations } = placeLabels(problem, "en", { supply: [1], demand: [1, 1] });
  expect(destinations).toEqual(["dummy", "Dummy′"]);
});

describe("a sum", () => {
  function sumOf(values: number[], exact: number) {
    const page = new SheetBuilder("Sums");
    values.forEach((value, column) => page.put(0, column, value));
    const terms = values.map((_, column) => (column === 0 ? plus : minus)({ row: 0, column }));
    return liveSum(page, terms, exact);
  }

  test("is a bare formula over whole numbers", () => {
    expect(sumOf([5, 6, 2], -3)).toEqual({ formula: "A1-B1-C1", value: -3 });
  });

  test("is rounded over decimals", () => {
    expect(sumOf([0.3, 0.1, 0.2], 0)).toEqual({ formula: "ROUND(A1-B1-C1,1)", value: 0 });
  });

  test("is the exact value where Excel would lose it", () => {
    expect(sumOf([0.0015, 1e32, -1e32], 0.0015)).toBe(0.0015);
  });
});

test("a paragraph's row grows with its text", () => {
  const page = new SheetBuilder("Text");
  for (const words of [5, 30, 60]) page.paragraph("word ".repeat(words));
  const { rowHeights, merges } = page.finish();
  expect(rowHeights[0]).toBeUndefined();
  expect([rowHeights[1], rowHeights[2]].map((height) => Math.round(height / 15))).toEqual([2, 4]);
  expect(merges.map(({ row }) => row)).toEqual([1, 2]);
});

test("a table too long for a sheet goes on to the right", () => {
  const page = new SheetBuilder("Long");
  const rows = Array.from({ length: 500_002 }, (_, index) => [index]);
  addTable(page, { columns: [{ header: "n", format: "0" }], rows });
  const sheet = page.finish();
  expect(sheet.rows).toHaveLength(500_001);
  expect(sheet.rows[1]).toEqual([0, null, 500_000]);
});
