import type { OpenWorkbook } from "../../workbook/workbook";

/** Holds the settings for this visit where the browser keeps nothing. */
const unstored = new Map<string, string>();

/** The course and the language belong to the person here, and outlast each workbook. */
export const storedSettings: Pick<OpenWorkbook, "loadSetting" | "saveSetting"> = {
  async loadSetting(key: string): Promise<string | null> {
    try {
      return unstored.get(key) ?? localStorage.getItem(key);
    } catch {
      return null;
    }
  },

  async saveSetting(key: string, value: string): Promise<void> {
    try {
      localStorage.setItem(key, value);
    } catch {
      unstored.set(key, value);
    }
  },
};
