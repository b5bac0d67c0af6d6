import { mergeClasses } from "@fluentui/react-components";
import type { CSSProperties, ReactElement, ReactNode } from "react";
import { cellAddress } from "../../grid/address";
import { type Area, cellCount, intersect } from "../../grid/area";
import { STYLES } from "../../report/styles";
import type { MemoryCell } from "../../workbook/memory-sheet";
import { shownText } from "../session/cell-text";
import { isReport } from "../session/locks";
import { ChartPicture } from "./chart";
import { boxOf, pixels } from "./layout";
import type { Scene } from "./scene";
import { emptyBeside } from "./tiles";

const ACROSS = { left: "flex-start", center: "center", right: "flex-end" };
const DOWN = { top: "flex-start", center: "center", bottom: "flex-end" };

type Align = keyof typeof ACROSS;

export function cellId({ row, column }: Area): string {
  return `cell-${cellAddress(row, column)}`;
}

type CellProps = { scene: Scene; tile: Area; children?: ReactNode };

export function Cell({ scene, tile, children }: CellProps): ReactElement {
  const { session, sheet, styles } = scene;
  const cell = sheet.cell(tile.row, tile.column);
  const { fill, verticalAlign = "bottom", align = naturalAlign(cell) } = cell.style ?? {};
  const { left, width, height } = boxOf(scene.layout, tile);
  const chart = sheet.written?.charts.find(({ place }) => intersect(place, tile));
  return (
    <div
      id={cellId(tile)}
      role="gridcell"
      aria-colindex={tile.column + 2}
      aria-rowspan={tile.rows > 1 ? tile.rows : undefined}
      aria-colspan={tile.columns > 1 ? tile.columns : undefined}
      aria-selected={session.cursor.areas.some((area) => intersect(area, tile))}
      className={mergeClasses(
        styles.cell,
        !fill && !isReport(sheet) && styles.lined,
        fill === STYLES.blank.fill && styles.toFill,
      )}
      style={{
        left,
        width,
        height,
        backgroundColor: fill,
        justifyContent: ACROSS[align],
        alignItems: DOWN[verticalAlign],
      }}
    >
      {cell.value !== null && (
        <span
          role={cell.link ? "link" : undefined}
          className={mergeClasses(
            styles.text,
            wraps(cell) && styles.wrapped,
            cell.link && styles.link,
          )}
          style={{ ...font(cell), textAlign: align, maxWidth: room(scene, tile, cell, align) }}
        >
          {shownText(cell, session.locale)}
        </span>
      )}
      {chart && <ChartPicture scene={scene} chart={chart} />}
      {children}
    </div>
  );
}

function naturalAlign({ value }: MemoryCell): Align {
  return typeof value === "number" ? "right" : typeof value === "boolean" ? "center" : "left";
}

function wraps({ value, style }: MemoryCell): boolean {
  return typeof value === "string" && style?.wrap === true;
}

function font({ style = {} }: MemoryCell): CSSProperties {
  return {
    color: style.color,
    fontSize: style.size && pixels(style.size),
    fontWeight: style.bold ? "bold" : undefined,
    fontStyle: style.italic ? "italic" : undefined,
    textDecoration: style.underline ? "underline" : undefined,
  };
}

/** Text runs on over empty neighbours. A number never does: where it is cut, an ellipsis says so. */
function room(
  { sheet, layout, mergeAt }: Scene,
  tile: Area,
  cell: MemoryCell,
  align: Align,
): number {
  const own = layout.columns.size(tile.column, tile.columns);
  if (typeof cell.value !== "string" || wraps(cell) || cellCount(tile) > 1) return own;
  const before = emptyBeside(sheet, tile, { side: -1, mergeAt });
  const after = emptyBeside(sheet, tile, { side: 1, mergeAt });
  const left = layout.columns.size(tile.column - before, before);
  const right = layout.columns.size(tile.column + 1, after);
  return own + { left: right, right: left, center: 2 * Math.min(left, right) }[align];
}
