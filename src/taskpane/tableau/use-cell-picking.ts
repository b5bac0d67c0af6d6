import { mergeClasses } from "@fluentui/react-components";
import { type ComponentProps, type KeyboardEvent, useState } from "react";
import type { Line } from "../../method/types";
import type { Cell } from "../../problem/types";
import type { TableauView } from "../../report/view/types";
import { FOCUS_HOME } from "../frame/use-focus-rescue";
import { useTableauStyles } from "./styles";

/** A route's cell, or the place of a line's potential. */
export type Spot = Cell | Line;

export type Picking = { onPick: (spot: Spot) => void; selected?: Spot; wrong?: Spot };

const MOVES: Record<string, Cell | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Gives each spot's props. A grid has one tab stop, arrow keys to move, and Enter or Space to pick. */
export function useCellPicking(
  view: TableauView,
  picking: Picking | undefined,
): (spot: Spot) => ComponentProps<"td"> {
  const styles = useTableauStyles();
  const [visited, setVisited] = useState<Spot>([0, 0]);

  /** The potentials count as one more column and one more row. */
  function placeOf(spot: Spot): Cell {
    if (Array.isArray(spot)) return spot;
    return spot.kind === "row" ? [spot.index, view.columns.length] : [view.rows.length, spot.index];
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>, spot: Spot): void {
    const move = MOVES[event.key];
    if (move) {
      const [row, column] = placeOf(spot);
      const next = `[data-cell="${[row + move[0], column + move[1]]}"]`;
      event.currentTarget.closest("table")?.querySelector<HTMLElement>(next)?.focus();
    } else if (event.key === "Enter" || event.key === " ") {
      picking?.onPick(spot);
    } else return;
    event.preventDefault();
  }

  return (spot) => {
    const place = String(placeOf(spot));
    const is = (other?: Spot): boolean => other !== undefined && String(placeOf(other)) === place;
    const props: ComponentProps<"td"> & { "data-cell": string } = { "data-cell": place };
    if (!picking) return props;
    return {
      ...props,
      ...(is(visited) && FOCUS_HOME),
      tabIndex: is(visited) ? 0 : -1,
      "aria-selected": is(picking.selected),
      className: mergeClasses(
        styles.pickable,
        !Array.isArray(spot) && styles.blank,
        is(picking.selected) && styles.selected,
        is(picking.wrong) && styles.wrong,
      ),
      onFocus: () => setVisited(spot),
      onClick: () => picking.onPick(spot),
      onKeyDown: (event) => onKeyDown(event, spot),
    };
  };
}
