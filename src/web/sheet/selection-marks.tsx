import { mergeClasses } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { type Area, intersect } from "../../grid/area";
import { contains, tileAt } from "../session/cursor";
import { boxOf } from "./layout";
import type { Scene } from "./scene";

/** @param extent The cells that can be scrolled to. A whole column's mark must end there. */
export function SelectionMarks({ scene, extent }: { scene: Scene; extent: Area }): ReactElement {
  const { session, sheet, layout, styles } = scene;
  const active = tileAt(sheet, session.cursor.active);
  const areas = session.cursor.areas.flatMap(
    (area) => (contains(active, area) ? active : intersect(area, extent)) ?? [],
  );
  const last = boxOf(layout, areas.at(-1) ?? active);
  const isOneCell = areas.every((area) => area === active);
  return (
    <div aria-hidden>
      {areas.map((area, index) => (
        <div
          key={index}
          className={mergeClasses(styles.mark, styles.selected, !isOneCell && styles.shaded)}
          style={boxOf(layout, area)}
        />
      ))}
      {!isOneCell && (
        <div className={mergeClasses(styles.mark, styles.active)} style={boxOf(layout, active)} />
      )}
      {!session.draft && (
        <div
          data-handle
          className={styles.handle}
          style={{ top: last.top + last.height, left: last.left + last.width }}
        />
      )}
    </div>
  );
}
