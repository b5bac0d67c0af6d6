import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inThreadEngine } from "../../src/actions/engine";
import { createCellFunctions } from "../../src/functions/cell-functions";
import { parseAddress } from "../../src/grid/address";
import { MemoryWorkbook } from "../../src/workbook/memory-workbook";
import { cellsOf } from "../table/support";

const page = readFileSync(join(__dirname, "../../docs/functions.md"), "utf8");
const workbook = MemoryWorkbook.of({ Data: cellsOf(/```cells\n([^`]*)```/.exec(page)[1]) });
const modi = createCellFunctions({
  engine: inThreadEngine,
  workbook,
  language: () => "en",
  locale: () => "en",
});
const examples = [...page.matchAll(/```formula\n=MODI\.(\w+)\((.*)\)\n([^`]*)\n```/g)].map(
  ([, name, list, shown]) => ({ name, list, shown }),
);

test("every function has an example", () => {
  expect([...new Set(examples.map(({ name }) => name))]).toEqual(Object.keys(modi));
});

test.each(examples)("=MODI.$name($list)", async ({ name, list, shown }) => {
  const texts = list.split(", ");
  const parameterAddresses = texts.map((text) => (text.startsWith('"') ? "" : `Data!${text}`));
  const values = await Promise.all(
    parameterAddresses.map((address, at) =>
      address ? workbook.read(parseAddress(address)) : JSON.parse(texts[at]),
    ),
  );
  const spilled = cellsOf(shown).map((row) =>
    row.map((value) => ({ TRUE: true, FALSE: false })[value] ?? value ?? ""),
  );
  const [, message] = shown.split("#VALUE! ");
  expect(await modi[name](values, { parameterAddresses })).toEqual(
    message ? { error: "value", message } : { values: spilled },
  );
});
