import type { Page } from "playwright-core";
import { type ExcelTab, Site, type TabOptions } from "../support/browser";
import type { HostOptions } from "../host/host";

/** Opens the production build for a test, and fails the test on any error or misuse of Excel. */
export function withAddin() {
  let site: Site;
  const tabs: ExcelTab[] = [];
  beforeAll(async () => void (site = await Site.start()));
  afterAll(() => site.close());
  afterEach(async () => {
    const opened = tabs.splice(0);
    await Promise.all(opened.map(({ page }) => page.close()));
    expect(opened.flatMap(({ errors, host }) => [...errors, ...host.misuses])).toEqual([]);
  });
  return {
    site: () => site,
    async open(excel: HostOptions, options?: TabOptions) {
      const tab = await site.openInExcel(excel, options);
      tabs.push(tab);
      return tab;
    },
  };
}

export function click(page: Page, name: string) {
  return page.getByRole("button", { name, exact: true }).click();
}

export function shows(page: Page, text: string | RegExp) {
  return page.getByText(text).first().waitFor();
}

/** From a north-west start its total runs 106, 100, 90, 82. Most labels look like something else. */
export const DEPOTS = {
  sheets: {
    Data: [
      ["", "=1+1", "1-2", "<b>", "Supply"],
      ["North", 7, 4, 3, 12],
      ["-A2", 5, 5, 6, 8],
      ["Demand", 4, 10, 6, ""],
    ],
  },
  selection: "Data!A1:E4",
  table: { range: "Data!A1:E4" },
};
