import {
  courseOf,
  DEFAULT_PREFERENCES,
  loadPreferences,
  presetPreferences,
  savePreferences,
} from "../../src/actions/preferences";
import { PRESET_NAMES, PRESETS } from "../../src/method/presets";
import { MemoryWorkbook } from "../../src/workbook/memory-workbook";
import version1 from "../fixtures/preferences-v1.json";

const KEY = "modi.preferences";

async function workbookWith(text?: string) {
  const workbook = MemoryWorkbook.of({ Sheet1: [] });
  if (text !== undefined) await workbook.saveSetting(KEY, text);
  return workbook;
}

test("a new workbook has the standard course and is not written to", async () => {
  const workbook = await workbookWith();
  expect(courseOf(await loadPreferences(workbook))).toEqual(PRESETS.standard);
  expect(await workbook.loadSetting(KEY)).toBeNull();
});

test.each(PRESET_NAMES)("the preset %s comes back as it was chosen", async (preset) => {
  const workbook = await workbookWith();
  await savePreferences(workbook, { language: "de" });
  await savePreferences(workbook, presetPreferences(preset));
  const loaded = await loadPreferences(workbook);
  expect(loaded).toMatchObject({ preset, language: "de" });
  expect(courseOf(loaded)).toEqual(PRESETS[preset]);
});

test("every entry of version 1 is still understood", async () => {
  const loaded = await loadPreferences(await workbookWith(JSON.stringify(version1)));
  expect({ version: 1, ...loaded }).toMatchObject(version1);
});

test("entries and values of a later release are passed over, and survive a save", async () => {
  const later = { version: 1, preset: "indian", start: "simplex", seed: "x", colours: ["red"] };
  const workbook = await workbookWith(JSON.stringify(later));
  expect(courseOf(await loadPreferences(workbook))).toEqual(PRESETS.indian);
  expect(await savePreferences(workbook, { shift: "h" })).toBe(true);
  expect(JSON.parse((await workbook.loadSetting(KEY))!)).toEqual({ ...later, shift: "h" });
});

test.each(['{"version":2,"preset":"taha"}', "{broken", "null", "[1]"])(
  "%s gives the defaults and is never overwritten",
  async (text) => {
    const workbook = await workbookWith(text);
    expect(await loadPreferences(workbook)).toEqual(DEFAULT_PREFERENCES);
    expect(await savePreferences(workbook, { language: "de" })).toBe(false);
    expect(await workbook.loadSetting(KEY)).toBe(text);
  },
);
