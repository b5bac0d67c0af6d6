import { existsSync } from "node:fs";
import { solve } from "../../src";
import { rowsXml, workbookParts, zip } from "../support/files";
import { cellsOf } from "../workbook/support";
import { csv, modi, openSaved, OPTIMUM, TABLE, useFolder } from "./support";

const { path, file, book } = useFolder();
const total = async (...args: string[]) => {
  const { out, error } = await modi("solve", ...args, "--json");
  return out ? JSON.parse(out).total : error;
};
const withCell = (row: number, column: number, value: string | number | null) =>
  TABLE.map((line, at) => (at === row ? line.map((old, c) => (c === column ? value : old)) : line));

test("prints the plan as an aligned table", async () => {
  const { code, out } = await modi("solve", file("t.csv", csv(TABLE)));
  expect(code).toBe(0);
  expect(out.split("\n")).toEqual([
    "Costs t!B2:D3, supply E2:E3, demand B4:D4",
    "2 sources × 3 destinations, supply 50 = demand 50",
    "",
    "       Ash  Elm  Fir",
    "North   10    0   10",
    "South    0   25    5",
    "",
    `Total cost: ${OPTIMUM}`,
    "",
  ]);
});

test("prints a wide plan as a list of routes", async () => {
  const places = Array.from({ length: 50 }, (_, index) => `Town ${index + 1}`);
  const rows = [
    ["", ...places, "Supply"],
    ["東京", ...places.map(() => 2), 60],
    ["Demand", ...places.map(() => 1)],
  ];
  const lines = (await modi("solve", file("t.csv", csv(rows)))).out.split("\n");
  expect(lines.slice(3, 5)).toEqual([
    "From  To         Quantity  Unit cost",
    "東京  Town 1            1          2",
  ]);
  expect(lines).toContain("東京  Unshipped        10");
});

test("prints with --json exactly what solve returns", async () => {
  const { out } = await modi("solve", await book({ Data: TABLE }), "--json", "--max");
  const costs = TABLE.slice(1, 3).map((row) => row.slice(1, 4) as number[]);
  const expected = solve({ costs, supply: [20, 30], demand: [10, 25, 15], objective: "max" });
  expect(JSON.parse(out)).toEqual(expected);
});

test("exits with 1 and writes nothing for an infeasible problem", async () => {
  const input = file("t.csv", csv(withCell(2, 2, "M")));
  const { code, out, error } = await modi("solve", input, "--json", "--out", path("o.xlsx"));
  expect([code, JSON.parse(out).status]).toEqual([1, "infeasible"]);
  expect(error).toContain("Elm needs 25");
  expect(existsSync(path("o.xlsx"))).toBe(false);
});

test("keeps a label from steering the terminal", async () => {
  const { out, error } = await modi("solve", file("t.csv", csv(withCell(1, 0, "No\x1b[2Jrth"))));
  expect(out).toContain("rth");
  expect(out + error).not.toContain("\x1b");
});

describe("finding the table", () => {
  test("looks through the sheets, and lists them if several hold one", async () => {
    expect(await total(await book({ Notes: [["Hello"]], Data: TABLE }))).toBe(OPTIMUM);
    const two = await book({ May: TABLE, June: withCell(1, 1, 3) });
    expect(await total(two)).toMatch(/May.*June[^]*--sheet/);
    expect(await total(two, "--sheet", "june")).toBe(OPTIMUM - 10);
    expect(await total(two, "--range", "June!B2")).toBe(OPTIMUM - 10);
  });

  test("says which sheet it takes a bare address from", async () => {
    const two = await book({ May: TABLE, June: TABLE });
    expect((await modi("solve", two, "--range", "A1:E4")).error).toContain("the sheet “May”");
  });

  test("takes three ranges and capacities, from any sheet", async () => {
    const input = await book({
      Data: TABLE,
      Limits: [
        [5, null, null],
        [null, null, null],
      ],
    });
    const ranges = ["--range", "Data!B2:D3", "--supply", "E2:E3", "--demand", "B4:D4"];
    expect(await total(input, ...ranges)).toBe(OPTIMUM);
    expect(await total(input, ...ranges, "--capacity", "Limits!A1:C2")).toBe(OPTIMUM + 10);
  });

  test("asks what an empty cost means", async () => {
    const input = file("t.csv", csv(withCell(1, 1, null)));
    expect(await total(input)).toMatch(/B2[^]*--empty-costs/);
    expect(await total(input, "--empty-costs", "free")).toBe(OPTIMUM - 40);
    expect(await total(input, "--empty-costs", "closed")).toBe(260);
  });

  test("asks how to read 4.000", async () => {
    const input = file("t.csv", csv(withCell(1, 1, "4.000"), ";"));
    expect(await total(input)).toMatch(/B2[^]*--locale/);
    expect(await total(input, "--locale", "en")).toBe(OPTIMUM);
    expect(await total(input, "--locale", "de_DE")).toBe(260);
  });

  test("says how it read 4.000 where the file itself decides", async () => {
    const input = file("t.csv", csv(withCell(1, 1, "4.000"), ";").replace(";8;", ";8,0;"));
    const { out, error } = await modi("solve", input, "--json");
    expect([JSON.parse(out).total, error]).toEqual([260, expect.stringMatching(/B2.*thousands/)]);
  });

  test("offers each reading of a doubtful table", async () => {
    const extra = ["Stock", 40, 45, null];
    const input = file("t.csv", csv(TABLE.map((row, index) => [...row, extra[index]])));
    expect(await total(input)).toMatch(/--reading 1 .*E2:E3[^]*--reading 2 .*F2:F3/);
    expect(await total(input, "--reading", "1")).toBe(OPTIMUM);
    expect(await total(input, "--reading", "2")).toBe(220);
    expect(await total(input, "--reading", "3")).toContain("--reading 2");
  });

  test("names a formula that was never calculated, but only if it matters", async () => {
    const workbook = async (row: number, column: number) =>
      file(
        "f.xlsx",
        await zip(workbookParts({ rows: rowsXml(withCell(row, column, "<f>2*2</f>")) })),
      );
    expect(await total(await workbook(1, 1))).toMatch(/^Data!B2 holds a formula/);
    expect(await total(await workbook(3, 4))).toBe(OPTIMUM);
  });

  test("is not put off by a stray cell far away", async () => {
    const rows = `${rowsXml(TABLE)}<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>`;
    expect(await total(file("f.xlsx", await zip(workbookParts({ rows }))))).toBe(OPTIMUM);
  });

  test("refuses a cost that Excel has turned into a date", async () => {
    const rows = rowsXml(TABLE).replace("<c><v>4</v>", '<c s="1"><v>46143</v>');
    const input = file("f.xlsx", await zip(workbookParts({ rows, formats: [16] })));
    expect(await total(input)).toMatch(/B2.*2026-05-01/);
  });
});

test("compares today's plan on the analysis sheet", async () => {
  const today = [
    [10, 10, 0],
    [0, 15, 15],
  ];
  const input = await book({ Data: TABLE, Today: today });
  const args = ["--current", "Today!A1:C2", "--out", path("o.xlsx")];
  expect((await modi("solve", input, ...args)).code).toBe(0);
  const saved = await openSaved(path("o.xlsx"));
  const names = await saved.sheetNames();
  expect(names).toHaveLength(4);
  expect((await cellsOf(saved, names[3])).flat().join(" ")).toContain("250");
});

test.each([
  [[], /Usage: modi/],
  [["solve"], /missing required argument/],
  [["solve", "FILE", "--maximum"], /unknown option/],
  [["solve", "FILE", "--lang", "fr"], /en, de/],
  [["solve", "FILE", "--locale", "no such"], /locale such as/],
  [["solve", "FILE", "--supply", "E2:E3"], /all three/],
  [["solve", "FILE", "--sheet", "Plan"], /no sheet “Plan”/],
  [["solve", "FILE", "--range", "nowhere"], /nowhere/],
  [["solve", "FILE", "--analysis"], /--out/],
  [["solve", "no-such.csv"], /no-such.csv: there is no such file/],
  [["solve", "no-such.csv", "--lang=de"], /existiert nicht/],
  [["solve", "."], /not a file/],
])("exits with 2 and a message for %j", async (args, message) => {
  const input = file("t.csv", csv(TABLE));
  const { code, out, error } = await modi(...args.map((arg) => (arg === "FILE" ? input : arg)));
  expect([code, out]).toEqual([2, ""]);
  expect(error).toMatch(message);
});

test.each([[[]], [["solve"]], [["steps"]], [["serve"]], [["host"]]])(
  "the help of %j has examples, in both languages",
  async (command) => {
    expect(await modi(...command, "--help")).toMatchObject({
      code: 0,
      out: expect.stringMatching(/Examples:\n {2}modi /),
    });
    expect((await modi(...command, "--help", "--lang", "de")).out).toContain("Beispiele:");
  },
);
