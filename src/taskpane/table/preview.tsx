import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { formatNumber } from "../../i18n/numbers";
import { paneWords } from "../../i18n/pane";
import type { Problem } from "../../problem/types";
import { usePane, useWords } from "../frame/context";
import { TwoLines } from "../parts/layout";
import { Scroller } from "../parts/scroller";
import { usePartStyles } from "./part-styles";
import { useLabels } from "./use-labels";

const MOST_ROWS = 5;
const MOST_COLUMNS = 5;

const useStyles = makeStyles({
  table: {
    ...typographyStyles.caption1,
    width: "100%",
    borderSpacing: "2px",
    fontVariantNumeric: "tabular-nums",
    "& td, & th": { padding: "3px 2px", textAlign: "center", whiteSpace: "nowrap" },
    "& thead th": { verticalAlign: "bottom", padding: "2px 0" },
    "& th": { fontWeight: tokens.fontWeightRegular, color: tokens.colorNeutralForeground2 },
    "& th[scope=row]": { textAlign: "start", paddingLeft: 0 },
  },
  label: { maxWidth: "64px", overflow: "hidden", textOverflow: "ellipsis" },
  part: { fontSize: "11px", lineHeight: "13px" },
  // Shrinks to what the numbers leave.
  columnLabel: { maxWidth: 0, minWidth: "30px" },
});

type PreviewProps = { problem: Problem; transposed?: boolean; label: string };

/** The table as it was understood, in the user's orientation. Of a large one, only the edges. */
export function Preview({ problem, transposed = false, label }: PreviewProps): ReactElement {
  const styles = useStyles();
  const parts = usePartStyles();
  const { language } = usePane();
  const words = useWords(paneWords).table;
  const labels = useLabels(problem);
  const sources = { names: labels.sources, part: "supply", amounts: problem.supply } as const;
  const destinations = {
    names: labels.destinations,
    part: "demand",
    amounts: problem.demand,
  } as const;
  const [down, across] = transposed ? [destinations, sources] : [sources, destinations];
  const rows = sample(down.amounts.length, MOST_ROWS);
  const columns = sample(across.amounts.length, MOST_COLUMNS);

  const amount = (amounts: number[], index: number | null): string =>
    index === null ? "…" : formatNumber(amounts[index], language);

  function cost(row: number | null, column: number | null): string {
    if (row === null || column === null) return "…";
    const value = transposed ? problem.costs[column][row] : problem.costs[row][column];
    return value === null ? "M" : formatNumber(value, language);
  }

  function heading(side: typeof down, index: number | null, scope: "row" | "col"): ReactElement {
    const text = index === null ? "…" : side.names[index];
    const className = mergeClasses(styles.label, scope === "col" && styles.columnLabel);
    return (
      <th key={index} scope={scope} className={className} title={text}>
        {scope === "col" ? <TwoLines>{text}</TwoLines> : text}
      </th>
    );
  }

  return (
    <Scroller label={label}>
      <table className={styles.table} aria-label={label}>
        <thead>
          <tr>
            <td />
            {columns.map((column) => heading(across, column, "col"))}
            <th scope="col" className={styles.part}>
              {words.parts[down.part]}
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row}>
              {heading(down, row, "row")}
              {columns.map((column) => (
                <td key={column} className={parts.costs}>
                  {cost(row, column)}
                </td>
              ))}
              <td className={parts[down.part]}>{amount(down.amounts, row)}</td>
            </tr>
          ))}
          <tr>
            <th scope="row">{words.parts[across.part]}</th>
            {columns.map((column) => (
              <td key={column} className={parts[across.part]}>
                {amount(across.amounts, column)}
              </td>
            ))}
            <td />
          </tr>
        </tbody>
      </table>
    </Scroller>
  );
}

/** All indexes, or the first few, a gap (null) and the last. */
function sample(count: number, most: number): (number | null)[] {
  if (count <= most) return [...Array(count).keys()];
  return [...Array(most - 2).keys(), null, count - 1];
}
