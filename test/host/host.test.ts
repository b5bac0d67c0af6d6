import { inExcel } from "../../src/workbook/office/request";
import { HostError } from "./workbook";
import { withOfficeLibrary } from "./jsdom";

const openHost = withOfficeLibrary();

type Calls = (sheet: Excel.Worksheet, workbook: Excel.Workbook) => unknown;

/** The code with which Microsoft's library rejects the calls; undefined if they pass. */
function errorOf(calls: Calls) {
  return inExcel(async (context) => {
    const { workbook } = context;
    calls(workbook.worksheets.getActiveWorksheet(), workbook);
    await context.sync();
  }).then(
    () => undefined,
    (error) => error.code,
  );
}

const cells = (sheet: Excel.Worksheet, rows = 1, columns = 1) =>
  sheet.getRangeByIndexes(0, 0, rows, columns);

describe("the stand-in host", () => {
  test.each<[string, Calls, string]>([
    ["an unknown method", (sheet) => cells(sheet).clear(), "ApiNotFound"],
    ["an unknown property", (sheet) => (sheet.tabColor = "#FF0000"), "ApiNotFound"],
    ["an unknown load", (sheet) => cells(sheet).load("text"), "ApiNotFound"],
    ["a load of everything", (sheet) => cells(sheet).load(), "InvalidArgument"],
    ["too few rows", (sheet) => (cells(sheet, 2, 1).values = [[1]]), "InvalidArgument"],
    ["a ragged array", (sheet) => (cells(sheet, 2, 2).values = [[1, 2], [3]]), "InvalidArgument"],
    ["NaN", (sheet) => (cells(sheet).values = [[NaN]]), "InvalidArgument"],
    ["an empty range", (sheet) => cells(sheet, 0).load("values"), "InvalidArgument"],
    ["a whole column", (sheet) => cells(sheet, 2 ** 20).load("values"), "InvalidArgument"],
    ["a huge read", (sheet) => cells(sheet, 5001, 1000).load("values"), "RangeExceedsLimit"],
    ["a bad colour", (sheet) => (cells(sheet).format.fill.color = "#12"), "InvalidArgument"],
    ["a missing sheet", (sheet) => (cells(sheet).formulas = [["=Gone!A1"]]), "InvalidArgument"],
    ["a semicolon", (sheet) => (cells(sheet).formulas = [["=MIN(1;2)"]]), "InvalidArgument"],
    [
      "a request over 5 MB",
      (sheet) => (cells(sheet, 200).values = Array(200).fill(["x".repeat(30_000)])),
      "RequestPayloadSizeLimitExceeded",
    ],
  ])("rejects %s, and notes it", async (_, calls, code) => {
    const host = openHost();
    expect(await errorOf(calls)).toBe(code);
    expect(host.misuses).toHaveLength(1);
  });

  test.each(["", "a/b", "a:b", "[a]", "a?", "'a", "a'", "History", "x".repeat(32)])(
    "rejects the sheet name %j",
    async (name) => {
      openHost();
      expect(await errorOf((_, { worksheets }) => worksheets.add(name))).toBe("InvalidArgument");
    },
  );

  test("rejects a sheet name that differs only in case", async () => {
    openHost();
    expect(await errorOf((_, book) => book.worksheets.add("SHEET1"))).toBe("ItemAlreadyExists");
  });

  test("rejects an answer over 5 MB", async () => {
    openHost({ sheets: { Long: Array(200).fill(["x".repeat(30_000)]) } });
    const code = await errorOf((sheet) => cells(sheet, 200).load("values"));
    expect(code).toBe("ResponsePayloadSizeLimitExceeded");
  });

  test("has the library refuse what is newer than the manifest's API set", async () => {
    const host = openHost();
    expect(await errorOf((sheet) => sheet.customProperties.add("key", "1"))).toBe("ApiNotFound");
    expect(host.requests).toEqual([]);
  });

  test("takes text as if it were typed", async () => {
    const host = openHost();
    const typed = ["=1+1", "+A2", "-A2", "1-2", "007", "TRUE", "5%", "'=1+1", "''", "Ash"];
    await errorOf((sheet) => (cells(sheet, 1, typed.length).values = [typed]));
    const { values, formulas } = host.workbook.active;
    expect([...formulas.values()]).toEqual(["=1+1", "+A2", "-A2"]);
    expect(values[0].slice(3)).toEqual([46024, 7, true, 0.05, "=1+1", "'", "Ash"]);
  });

  test("leaves the earlier actions of a failed request done", async () => {
    const host = openHost();
    host.beforeAction = (member) => {
      if (member === "Values") throw new HostError("GeneralException");
    };
    const code = await errorOf((_, book) => (cells(book.worksheets.add("New")).values = [[1]]));
    expect(code).toBe("GeneralException");
    expect(host.workbook.sheetNames()).toEqual(["Sheet1", "New"]);
  });

  test("refuses requests during a cell edit", async () => {
    openHost().beginCellEdit();
    expect(await errorOf((sheet) => sheet.load("name"))).toBe("InvalidOperationInCellEditMode");
  });

  test("counts requests and bytes", async () => {
    const host = openHost();
    await errorOf((sheet) => (cells(sheet).values = [["ü".repeat(1000)]]));
    expect(host.requests).toHaveLength(1);
    expect(host.requests[0].bytes).toBeGreaterThan(2000);
  });
});
