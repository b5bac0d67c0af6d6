import {
  type BrandVariants,
  createDarkTheme,
  createHighContrastTheme,
  createLightTheme,
  type Theme,
} from "@fluentui/react-components";
import { useSyncExternalStore } from "react";

/** Shades of Excel's green, which is step 80. */
const GREEN: BrandVariants = {
  10: "#03160b",
  20: "#052912",
  30: "#07371a",
  40: "#094624",
  50: "#0a5325",
  60: "#0c5f32",
  70: "#0f703b",
  80: "#107c41",
  90: "#218d51",
  100: "#55b17e",
  110: "#60bd82",
  120: "#7fcb9b",
  130: "#9fd5b3",
  140: "#b8e2c7",
  150: "#d3eedd",
  160: "#e9f6ee",
};

const THEMES = {
  light: createLightTheme(GREEN),
  dark: createDarkTheme(GREEN),
  "high-contrast": createHighContrastTheme(),
};

export type ThemeName = keyof typeof THEMES;

const DARK = "(prefers-color-scheme: dark)";

function watchSystem(onChange: () => void): () => void {
  const query = matchMedia(DARK);
  query.addEventListener("change", onChange);
  return () => query.removeEventListener("change", onChange);
}

/** The host's theme, or else the system's. `scheme` colours scroll bars and native lists. */
export function useTheme(wanted?: ThemeName): { theme: Theme; scheme: "light" | "dark" } {
  const systemIsDark = useSyncExternalStore(watchSystem, () => matchMedia(DARK).matches);
  const name = wanted ?? (systemIsDark ? "dark" : "light");
  return { theme: THEMES[name], scheme: name === "light" ? "light" : "dark" };
}
