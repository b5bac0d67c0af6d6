import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describeWith } from "../support/tools";
import { click, shows, withAddin } from "./support";

const checklist = readFileSync(join(__dirname, "../../docs/excel-checklist.md"), "utf8");

describeWith("Chromium", "docs/excel-checklist.md", () => {
  const { open } = withAddin();

  test("its figures are what the example gives", async () => {
    const { page, host } = await open({});
    await click(page, "Insert example");
    await shows(page, "3 sources × 4 destinations");

    const formulas = [...checklist.matchAll(/^\| `=MODI\.(\w+)\((.*)\)` .* (\d+) +\|$/gm)];
    expect(formulas).toHaveLength(4);
    const argument = (text: string) =>
      text.startsWith('"') ? JSON.parse(text) : { range: `Example!${text}` };
    const spills = await Promise.all(
      formulas.map(([, id, args]) => host.functions.call(id, ...args.split(",").map(argument))),
    );
    formulas.forEach(([, , , total], at) =>
      expect((spills[at] as unknown[]).at(-1)).toContain(Number(total)),
    );

    await click(page, "Write steps");
    await shows(page, "Optimal after 2 pivots, in iteration 3");
    const totals = /Totals of (\d+), (\d+) and (\d+)/.exec(checklist)!.slice(1);
    const sentences = host.workbook.sheets.flatMap((sheet) => sheet.values.flat()).join(" ");
    for (const total of totals) expect(sentences).toContain(total);

    host.type("Example!B2", [[""]]);
    expect(await host.functions.call("COST", { range: "Example!A1:F5" })).toEqual({
      error: "#VALUE!",
      message: expect.stringContaining("B2"),
    });
  });
});
