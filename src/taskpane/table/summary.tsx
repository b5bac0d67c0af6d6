import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import type { Problem } from "../../problem/types";
import { summarise } from "../../report/result/summary";
import { usePane } from "../frame/context";

const useStyles = makeStyles({
  balance: {
    display: "inline-block",
    fontSize: tokens.fontSizeBase300,
    fontWeight: tokens.fontWeightRegular,
  },
});

/** "2 sources × 3 destinations, supply 20 = demand 20", broken only after the comma. */
export function Summary({ problem }: { problem: Problem }): ReactElement {
  const styles = useStyles();
  const { language } = usePane();
  const summary = useMemo(() => summarise(problem, language), [problem, language]);
  const [size, balance] = summary.size.split(", ");
  return (
    <>
      {size}, <span className={styles.balance}>{balance}</span>
    </>
  );
}
