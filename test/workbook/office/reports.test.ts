import { inThreadEngine as engine } from "../../../src/actions/engine";
import { analysisParts } from "../../../src/actions/write-analysis";
import { writeExample } from "../../../src/actions/write-example";
import { writeResult } from "../../../src/actions/write-result";
import { writeSteps } from "../../../src/actions/write-steps";
import { PRESETS } from "../../../src/method/presets";
import { shownValue } from "../../../src/report/sheet";
import { readTable } from "../../../src/table/read-table";
import { MemoryWorkbook } from "../../../src/workbook/memory-workbook";
import type { Workbook } from "../../../src/workbook/workbook";
import { problemOfIterations, workbookWith } from "../../host/tables";
import { withOfficeWorkbook } from "./support";

const open = withOfficeWorkbook();

const excel = workbookWith(problemOfIterations(10));
const reading = readTable(excel.sheets!.Data);
const request = { reading, language: "en" as const, course: PRESETS.standard };

describe("MODI's own sheets in Excel", () => {
  test("ten iteration sheets take three round trips", async () => {
    const { workbook, host } = open(excel);
    const { sheets } = await writeSteps(workbook, engine, request);
    expect(sheets.filter((name) => name.startsWith("Iteration"))).toHaveLength(10);
    expect(host.requests).toHaveLength(3);
  });

  test("hold the values and formulas that a file gets", async () => {
    const writeAll = async (workbook: Workbook) => {
      await writeExample(workbook, "de");
      const more = await analysisParts(workbook, engine, request);
      await writeResult(workbook, engine, { ...request, more });
      await writeSteps(workbook, engine, { ...request, layout: "sheets" });
      await writeSteps(workbook, engine, {
        ...request,
        course: PRESETS.german,
        layout: "one-sheet",
      });
    };
    const { workbook, host } = open(excel);
    const file = MemoryWorkbook.of(excel.sheets!);
    await writeAll(workbook);
    await writeAll(file);

    expect(host.workbook.sheetNames()).toEqual(await file.sheetNames());
    for (const { name, written } of file.sheets.slice(1)) {
      const { values, formulas } = host.workbook.sheet(name);
      const inExcel = written!.rows.map((cells, row) =>
        Array.from(
          cells,
          (_, column) => formulas.get(`${row},${column}`) ?? values[row]?.[column] ?? "",
        ),
      );
      const asFormula = (cell: any) => cell?.formula && `=${cell.formula}`;
      expect(inExcel).toEqual(
        written!.rows.map((cells) =>
          Array.from(cells, (cell) => asFormula(cell) ?? shownValue(cell) ?? ""),
        ),
      );
    }
  });
});
