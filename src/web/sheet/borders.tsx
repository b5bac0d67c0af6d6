import { Fragment, type ReactElement } from "react";
import { cellArea } from "../../grid/area";
import type { Border } from "../../report/styles";
import { eachCell } from "../../workbook/cell-styles";
import { boxOf } from "./layout";
import type { Scene } from "./scene";
import { PAPER } from "./styles";

/** In the order of drawing, so that the strong lines lie on top. */
const WIDTHS: Record<Border["line"], number> = { thin: 1, dashed: 1, medium: 2, double: 3 };

/** The borders in view, with one path for each kind of line. */
export function Borders({ scene }: { scene: Scene }): ReactElement {
  const paths = [...tracePaths(scene)].sort(([a], [b]) => WIDTHS[a.line] - WIDTHS[b.line]);
  return (
    <svg
      aria-hidden
      className={scene.styles.borders}
      style={{ top: 0, left: 0 }}
      width={1}
      height={1}
    >
      {paths.map(([{ line, color }, path], index) => (
        <Fragment key={index}>
          <path
            d={[...path].join("")}
            stroke={color}
            strokeWidth={WIDTHS[line]}
            strokeDasharray={line === "dashed" ? "4 3" : undefined}
            strokeLinecap={line === "dashed" ? "butt" : "square"}
          />
          {line === "double" && (
            <path d={[...path].join("")} stroke={PAPER} strokeLinecap="square" data-gap />
          )}
        </Fragment>
      ))}
    </svg>
  );
}

function tracePaths({ sheet, layout, view, mergeAt }: Scene): Map<Border, Set<string>> {
  const paths = new Map<Border, Set<string>>();
  eachCell(view, (row, column) => {
    const borders = sheet.cell(row, column).style?.borders;
    if (!borders) return;
    const merge = mergeAt(row, column) ?? cellArea(row, column);
    const { top, left, width, height } = boxOf(layout, cellArea(row, column));
    // A line takes the last pixel of the cell before it.
    const [x, y] = [left - 0.5, top - 0.5];
    const draw = (border: Border | false | undefined, stroke: string): void => {
      if (border) paths.set(border, (paths.get(border) ?? new Set<string>()).add(stroke));
    };
    draw(row === merge.row && borders.top, `M${x} ${y}h${width}`);
    draw(column === merge.column && borders.left, `M${x} ${y}v${height}`);
    draw(row === merge.row + merge.rows - 1 && borders.bottom, `M${x} ${y + height}h${width}`);
    draw(
      column === merge.column + merge.columns - 1 && borders.right,
      `M${x + width} ${y}v${height}`,
    );
  });
  return paths;
}
