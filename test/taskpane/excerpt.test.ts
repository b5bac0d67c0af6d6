import { excerptOf } from "../../src/taskpane/table/excerpt";
import { list, matrix } from "../support/problems";

test("the preview keeps the user's orientation, and shortens only long fractions", () => {
  const problem = { costs: [[1 / 3, null, 0.00012]], supply: [1234.5], demand: [1, 2, 3] };
  const { down, across, costs } = excerptOf(problem, true, "de");
  expect(costs).toEqual([["0,333…"], ["M"], ["0,00012"]]);
  expect(down.part).toBe("demand");
  expect(across).toMatchObject({ part: "supply", lines: [{ amount: "1.234,5" }] });
});

test.each([
  [1, ["1", "2", "3", "…", "40"]],
  [1e6, ["1,000,000", "…", "40,000,000"]],
])("of a large table it shows the edges, fewer where numbers are long", (unit, firstRow) => {
  const amounts = list(40, () => 1);
  const costs = matrix(40, 40, (_, column) => (column + 1) * unit);
  const excerpt = excerptOf({ costs, supply: amounts, demand: amounts }, false, "en");
  expect(excerpt.costs[0]).toEqual(firstRow);
  expect(excerpt.down.lines.map(({ label }) => label)).toEqual(["S1", "S2", "S3", "…", "S40"]);
});
