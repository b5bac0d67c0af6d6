export type Border = { line: "thin" | "medium" | "dashed" | "double"; color: string };

/** Colours are "#RRGGBB". */
export type Style = {
  size?: number;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  color?: string;
  fill?: string;
  align?: "left" | "center" | "right";
  verticalAlign?: "top" | "center" | "bottom";
  wrap?: boolean;
  /** The four edges of the whole area, and the lines between its rows and between its columns. */
  borders?: Partial<Record<"top" | "bottom" | "left" | "right" | "rows" | "columns", Border>>;
};

/** Set on every written cell, so that column widths hold whatever the workbook's own font is. */
export const FONT = { name: "Calibri", size: 11 };

const styles = {
  title: { size: 16, bold: true },
} satisfies Record<string, Style>;

export type StyleName = keyof typeof styles;

export const STYLES: Record<StyleName, Style> = styles;
