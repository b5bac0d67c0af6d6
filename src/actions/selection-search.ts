import { fullAddress, parseAddress } from "../grid/address";
import { type Area, cellArea } from "../grid/area";
import type { FaultCode } from "../i18n/faults";
import { ModiError } from "../problem/error";
import { isOwnSheet } from "../report/imprint";
import { enclose } from "../table/areas";
import type { Outcome, ReadOptions } from "../table/types";
import type { Workbook } from "../workbook/workbook";
import type { Engine } from "./engine";
import { readSelection } from "./selection";
import { wholeSheet } from "./selection-areas";

const MOST_LISTED = 10;

/** A sheet with one of these holds at most a part of a table. */
const INCOMPLETE: FaultCode[] = ["no-demand", "no-supply", "no-quantities", "plan-without-costs"];
const NO_TABLE: FaultCode[] = ["no-table", "nothing-to-read"];

/** The area that an address, a defined name or the name of an Excel table stands for. */
export async function resolveRange(
  workbook: Workbook,
  text: string,
  sheet?: string,
): Promise<Area> {
  const name = text.trim().replace(/^=/, "");
  const area =
    parseAddress(name) ?? (await workbook.namedArea(name.replace(/\[(#\p{L}+)?\]$/u, "")));
  if (!area) throw new ModiError({ code: "unknown-range", found: text });
  const wanted = area.sheet ?? sheet;
  if (wanted === undefined) return area;
  const sheets = await workbook.sheetNames();
  const found = sheets.find((known) => known.toLowerCase() === wanted.toLowerCase());
  if (found === undefined) throw new ModiError({ code: "unknown-range", found: text });
  return { ...area, sheet: found };
}

/** Reads the one table in a workbook, or on one of its sheets. Several are listed in a refusal. */
export async function findTable(
  workbook: Workbook,
  engine: Pick<Engine, "read">,
  { sheet, capacity, ...options }: ReadOptions & { sheet?: string; capacity?: Area } = {},
): Promise<Outcome> {
  const read = (blocks: Area[], limits?: Area): Promise<Outcome> =>
    readSelection(workbook, engine, { blocks, capacity: limits }, { ...options, readLarge: true });
  if (sheet !== undefined) return read([wholeSheet(sheet)], capacity);

  const sheets: { area: Area; outcome: Outcome }[] = [];
  for (const area of await usedAreas(workbook)) sheets.push({ area, outcome: await read([area]) });
  const tables = sheets.filter(({ outcome }) => !isOneOf(outcome, [...INCOMPLETE, ...NO_TABLE]));
  const sure = tables.filter(({ outcome }) => !isOneOf(outcome, ["unsure-limits", "maybe-a-plan"]));
  const found = sure.length > 0 ? sure : tables;
  if (found.length === 1) return capacity ? read([found[0].area], capacity) : found[0].outcome;
  if (found.length > 1) {
    const ranges = found
      .slice(0, MOST_LISTED)
      .map(({ area, outcome }) => fullAddress(placeOf(outcome) ?? area));
    return {
      status: "refused",
      fault: {
        code: "several-tables",
        ranges: found.length > MOST_LISTED ? [...ranges, "…"] : ranges,
      },
    };
  }
  // Costs, supply and demand may each have a sheet of their own.
  const together =
    sheets.length === 1
      ? sheets[0].outcome
      : await read(
          sheets.map(({ area }) => area),
          capacity,
        );
  return isOneOf(together, NO_TABLE)
    ? { status: "refused", fault: { code: "no-table-found" } }
    : together;
}

async function usedAreas(workbook: Workbook): Promise<Area[]> {
  const areas: Area[] = [];
  for (const sheet of await workbook.sheetNames()) {
    const [[imprint]] = await workbook.read(cellArea(0, 0, sheet));
    const used = isOwnSheet(imprint) ? null : await workbook.usedPart(wholeSheet(sheet));
    if (used) areas.push(used);
  }
  return areas;
}

function isOneOf(outcome: Outcome, codes: FaultCode[]): boolean {
  return outcome.status !== "read" && codes.includes(outcome.fault.code);
}

/** A range that reads as this table again: its numbers with the labels around them. */
function placeOf(outcome: Outcome): Area | undefined {
  if (outcome.status !== "read" || outcome.reading.costCells.kind === "list") return undefined;
  const { areas, problem } = outcome.reading;
  const numbers = enclose(Object.values(areas));
  const corner = cellArea(
    Math.max(0, numbers.row - 1),
    Math.max(0, numbers.column - 1),
    numbers.sheet,
  );
  return problem.sources || problem.destinations ? enclose([numbers, corner]) : numbers;
}
