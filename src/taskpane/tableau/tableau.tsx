import { mergeClasses } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Line } from "../../method/types";
import type { LineView, TableauView } from "../../report/view/types";
import { TwoLines } from "../parts/layout";
import { Scroller } from "../parts/scroller";
import { LoopArrows } from "./loop-arrows";
import { useTableauStyles } from "./styles";
import { TableauCell } from "./tableau-cell";
import { type Picking, useCellPicking } from "./use-cell-picking";

type TableauProps = {
  view: TableauView;
  label: string;
  /** The view's loop is still being traced. */
  openLoop?: boolean;
  /** Makes the cells and potentials a grid to pick from, by pointer or keyboard. */
  picking?: Picking;
};

export function Tableau({ view, label, openLoop, picking }: TableauProps): ReactElement {
  const styles = useTableauStyles();
  const propsAt = useCellPicking(view, picking);
  const { rows, columns, cells, headings, loop } = view;
  const { margins } = headings;

  function margin(line: Line, { label: name, margin: shown }: LineView): ReactElement {
    const props = propsAt(line);
    const symbol = line.kind === "row" ? margins?.rows : margins?.columns;
    return (
      <td
        key={line.index}
        {...props}
        aria-label={`${symbol}, ${name}: ${shown?.text ?? ""}`}
        className={mergeClasses(styles.margin, styles.potential, props.className)}
      >
        {shown?.text}
      </td>
    );
  }

  return (
    <Scroller
      label={label}
      spot={picking?.selected ? "[aria-selected=true]" : "[data-role=entering]"}
      cue={view}
    >
      <div className={styles.frame}>
        <table className={styles.table} aria-label={label} role={picking && "grid"}>
          <thead>
            <tr>
              <td />
              {columns.map((column, index) => (
                <Heading key={index} scope="col" text={column.label} narrow />
              ))}
              <Heading scope="col" text={headings.supply} />
              {margins && <Heading scope="col" text={margins.rows} />}
            </tr>
          </thead>
          <tbody>
            {rows.map((line, row) => (
              <tr key={row}>
                <Heading scope="row" text={line.label} />
                {cells[row].map((cell, column) => (
                  <TableauCell
                    key={column}
                    view={cell}
                    route={`${line.label}→${columns[column].label}`}
                    {...propsAt([row, column])}
                  />
                ))}
                <td className={styles.margin}>{line.quantity.text}</td>
                {margins && margin({ kind: "row", index: row }, line)}
              </tr>
            ))}
            <tr>
              <Heading scope="row" text={headings.demand} />
              {columns.map((column, index) => (
                <td key={index} className={styles.margin}>
                  {column.quantity.text}
                </td>
              ))}
            </tr>
            {margins && (
              <tr>
                <Heading scope="row" text={margins.columns} />
                {columns.map((column, index) => margin({ kind: "column", index }, column))}
              </tr>
            )}
          </tbody>
        </table>
        {loop && <LoopArrows loop={loop} open={openLoop} />}
      </div>
    </Scroller>
  );
}

function Heading(props: { scope: "row" | "col"; text: string; narrow?: boolean }): ReactElement {
  const styles = useTableauStyles();
  const { scope, text, narrow } = props;
  return (
    <th
      scope={scope}
      title={text}
      className={mergeClasses(
        styles.heading,
        scope === "row" && styles.rowHeading,
        narrow && styles.columnHeading,
      )}
    >
      {narrow ? <TwoLines>{text}</TwoLines> : text}
    </th>
  );
}
