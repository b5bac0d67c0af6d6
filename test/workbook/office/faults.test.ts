import { describeFault } from "../../../src/i18n/faults";
import type { Host } from "../../host/host";
import { HostError } from "../../host/workbook";
import { matrix } from "../../support/problems";
import { until } from "../../support/until";
import { sheet, withOfficeWorkbook } from "./support";

const open = withOfficeWorkbook();

const run = [sheet("One"), sheet("Two"), sheet("Three")];

/** Calls `event` just before the host's nth use of a member. */
function before(host: Host, member: string, nth: number, event: () => void) {
  let uses = 0;
  host.beforeAction = (used) => void (used === member && ++uses === nth && event());
}

function fail(): never {
  throw new HostError("GeneralException", "There was an internal error.");
}

describe("a run that fails", () => {
  test("leaves nothing behind, whichever action fails", async () => {
    const trial = open();
    await trial.workbook.addSheets(run);
    const actions = trial.host.requests.flatMap((request) => request.members).length;
    expect(actions).toBeGreaterThan(30);
    for (let failing = 0; failing < actions; failing++) {
      const { workbook, host } = open();
      let done = 0;
      host.beforeAction = () => void (done++ === failing && fail());
      const error = await workbook.addSheets(run).catch((caught) => caught);
      const added = host.requests.some(({ members }) => members.includes("Delete"));
      expect(error.message).toContain("(GeneralException: There was an internal error)");
      expect(error.message).toContain(added ? "were removed" : "Nothing in your workbook");
      expect(host.workbook.sheetNames()).toEqual(["Sheet1"]);
    }
  });

  test.each([1, 2])("leaves nothing behind if request %i is done but unanswered", async (nth) => {
    const { workbook, host } = open();
    host.afterRequest = () => void (host.requests.length === nth && fail());
    await expect(workbook.addSheets(run)).rejects.toThrow("were removed");
    expect(host.workbook.sheetNames()).toEqual(["Sheet1"]);
  });

  test.each(["Add", "Name"])(
    "spares a sheet that takes our name just before %s",
    async (member) => {
      const { workbook, host } = open();
      before(host, member, 2, () => host.workbook.add("TWO").put(0, 0, "mine"));
      await expect(workbook.addSheets(run)).rejects.toThrow(/another sheet called “Two”.*removed/);
      expect(host.workbook.sheetNames()).toEqual(["Sheet1", "TWO"]);
      expect(host.workbook.sheet("TWO").values).toEqual([["mine"]]);
    },
  );

  test("goes by identity when the user renames sheets meanwhile", async () => {
    const { workbook, host } = open();
    before(host, "Values", 3, () => {
      host.workbook.sheet("One").name = "Renamed";
      host.workbook.sheet("Sheet1").name = "One";
      fail();
    });
    await expect(workbook.addSheets(run)).rejects.toThrow("were removed");
    expect(host.workbook.sheetNames()).toEqual(["One"]);
  });

  test("says that the structure is protected", async () => {
    const { workbook, host } = open();
    host.workbook.structureProtected = true;
    await expect(workbook.addSheets(run)).rejects.toThrow(/Protect Workbook.*Nothing in your/);
  });

  test("says at once that a cell is being edited", async () => {
    const { workbook, host } = open();
    host.beginCellEdit();
    await expect(workbook.addSheets(run)).rejects.toThrow(/being edited.*Nothing in your/);
  });

  test("removes its sheets after a cell edit that began midway", async () => {
    const { workbook, host } = open();
    let pressEnter = () => {};
    before(host, "Add", 3, () => (pressEnter = host.beginCellEdit()));
    await expect(workbook.addSheets(run)).rejects.toThrow(/being edited.*will be removed/);
    expect(host.workbook.sheets).toHaveLength(4);
    pressEnter();
    await until(() => host.workbook.sheets.length === 1);
  });
});

describe("a clean-up that fails", () => {
  test("is tried again", async () => {
    const { workbook, host } = open();
    let deletions = 0;
    host.beforeAction = (member) =>
      void ((member === "Values" || (member === "Delete" && ++deletions === 2)) && fail());
    await expect(workbook.addSheets(run)).rejects.toThrow("were removed");
    expect(host.workbook.sheetNames()).toEqual(["Sheet1"]);
  });

  test("names the sheets that are left, in both languages", async () => {
    const { workbook, host } = open();
    let deletions = 0;
    host.beforeAction = (member) =>
      void ((member === "Values" || (member === "Delete" && ++deletions > 1)) && fail());
    const error = await workbook.addSheets(run).catch((caught) => caught);
    expect(host.workbook.sheetNames()).toEqual(["Sheet1", "Two", "Three"]);
    expect(error.message).toContain("Please delete “Two” and “Three”.");
    expect(describeFault(error.fault, "de")).toContain("löschen Sie „Two“ und „Three“.");
  });

  test("names no sheet if it can't tell which are ours", async () => {
    const { workbook, host } = open();
    host.beforeAction = () => void (host.requests.length > 1 && fail());
    await expect(workbook.addSheets(run)).rejects.toThrow("unfinished sheets (at most 3)");
  });
});

describe("a run that is cancelled", () => {
  const long = [sheet("Long", { rows: matrix(500, 500, () => 1) })];

  function cancelAtFirstProgress() {
    const stop = new AbortController();
    return { signal: stop.signal, onProgress: () => stop.abort("stopped") };
  }

  test("stops writing and removes its sheets", async () => {
    const { workbook, host } = open();
    await expect(workbook.addSheets(long, cancelAtFirstProgress())).rejects.toBe("stopped");
    expect(host.requests.filter(({ members }) => members.includes("Values"))).toHaveLength(1);
    expect(host.workbook.sheetNames()).toEqual(["Sheet1"]);
  });

  test("says so if its sheets stay", async () => {
    const { workbook, host } = open();
    host.beforeAction = (member) => void (member === "Delete" && fail());
    await expect(workbook.addSheets(run, cancelAtFirstProgress())).rejects.toThrow(
      /^Cancelled.*delete “One”, “Two” and “Three”/,
    );
  });
});
