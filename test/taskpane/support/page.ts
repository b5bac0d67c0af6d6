// Runs in the browser: the pane beside a workbook in memory, both within reach of the tests.
import { type Engine, inThreadEngine } from "../../../src/actions/engine";
import { parseAddress } from "../../../src/grid/address";
import type { Area, CellValue } from "../../../src/grid/area";
import type { ThemeName } from "../../../src/taskpane/frame/themes";
import { mountPane } from "../../../src/taskpane/mount";
import { MemoryWorkbook } from "../../../src/workbook/memory-workbook";

export type Scene = {
  sheets?: Record<string, CellValue[][]>;
  select?: string;
  settings?: Record<string, string>;
  locale?: string;
  theme?: ThemeName;
};

declare global {
  interface Window {
    workbook: MemoryWorkbook;
    engine: Engine;
    area(address: string): Area;
    start(scene: Scene): void;
    updatePane: ReturnType<typeof mountPane>;
  }
}

window.area = (address): Area => parseAddress(address) as Area;

window.start = ({
  sheets = { Data: [] },
  select,
  settings = {},
  locale = "en-US",
  theme,
}): void => {
  const workbook = MemoryWorkbook.of(sheets);
  if (select) workbook.setSelection([window.area(select)]);
  for (const [key, value] of Object.entries(settings)) void workbook.saveSetting(key, value);
  const engine = { ...inThreadEngine };
  const root = document.querySelector("main") as HTMLElement;
  const updatePane = mountPane(root, { workbook, engine, locale, dataLocale: locale, theme });
  Object.assign(window, { workbook, engine, updatePane });
};
