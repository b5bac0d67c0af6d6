import type { Border } from "../../report/styles";
import type { CellStyle } from "../cell-styles";
import type { Package } from "./package";
import { type Attributes, isSet } from "./xml-scanner";

const LINES = ["thin", "medium", "dashed", "double"] as const;
const EDGES = ["top", "bottom", "left", "right"] as const;
const ALIGNS = ["left", "center", "right"] as const;
const VERTICAL_ALIGNS = ["top", "center", "bottom"] as const;
const SWITCHES: Record<string, "bold" | "italic" | "underline" | undefined> = {
  b: "bold",
  i: "italic",
  u: "underline",
};

/** The look of each cell style, by its index, as far as MODI's own sheets use it: no themes. */
export async function readLooks(archive: Package, path: string): Promise<CellStyle[]> {
  const lists: Record<string, CellStyle[]> = { fonts: [], fills: [], borders: [], cellXfs: [] };
  let list: CellStyle[] | undefined;
  await archive.scan(path, {
    open: (name, attributes, parent) => {
      if (parent === "styleSheet") list = Object.hasOwn(lists, name) ? lists[name] : undefined;
      else if (parent === "cellXfs") {
        const [font, fill, border] = ["font", "fill", "border"].map(
          (part) => lists[`${part}s`][Number(attributes[`${part}Id`])],
        );
        list?.push({ ...font, ...fill, ...border });
      } else if (parent === "fonts" || parent === "fills" || parent === "borders") list?.push({});
      else if (list?.length) describe(list[list.length - 1], name, attributes, parent);
    },
  });
  return lists.cellXfs;
}

function describe(look: CellStyle, name: string, attributes: Attributes, parent?: string): void {
  const { val, rgb, style } = attributes;
  const color = /^[\dA-F]{8}$/i.test(rgb ?? "") ? `#${rgb.slice(2).toUpperCase()}` : undefined;
  const [edge, parentEdge, flag] = [oneOf(EDGES, name), oneOf(EDGES, parent), SWITCHES[name]];
  if (flag) look[flag] = !["0", "false", "none"].includes(val);
  else if (name === "sz") look.size = Number(val);
  else if (name === "fgColor") look.fill = color;
  else if (name === "color" && parent === "font") look.color = color;
  else if (name === "alignment") {
    look.align = oneOf(ALIGNS, attributes.horizontal);
    look.verticalAlign = oneOf(VERTICAL_ALIGNS, attributes.vertical);
    look.wrap = isSet(attributes.wrapText);
  } else if (edge && style && style !== "none") {
    const border: Border = { line: oneOf(LINES, style) ?? "thin", color: "#000000" };
    look.borders = { ...look.borders, [edge]: border };
  } else if (parentEdge && color) {
    const border = look.borders?.[parentEdge];
    if (border) border.color = color;
  }
}

function oneOf<Value extends string>(values: readonly Value[], text?: string): Value | undefined {
  return values.find((value) => value === text);
}
