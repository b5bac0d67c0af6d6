import { Link, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, useCallback, useEffect, useState } from "react";
import type { Change } from "../../analysis/types";
import { localAddress } from "../../grid/address";
import type { Area } from "../../grid/area";
import { analysisWords } from "../../i18n/analysis";
import { routeLabel } from "../../i18n/labels";
import { formatNumber } from "../../i18n/numbers";
import { analysisPaneWords } from "../../i18n/pane-analysis";
import type { Problem } from "../../problem/types";
import type { Watch } from "../../problem/watch";
import { describeComparison } from "../../report/analysis/comparison";
import { placementArea, readPlan } from "../../table/plan-cells";
import type { Reading } from "../../table/types";
import type { Workbook } from "../../workbook/workbook";
import { usePane, useWords } from "../frame/context";
import { useAnswer } from "../frame/use-answer";
import { Progress } from "../parts/job";
import { Announced, Aside, Paragraph, Stack, Subheading } from "../parts/layout";
import { ErrorNotice, Notice } from "../parts/notice";
import { RangePicker } from "../parts/range-picker";
import { readPicked } from "../parts/read-picked";
import type { Table } from "../table/types";
import { useLabels } from "../table/use-labels";
import { FillDecisions } from "./fill-decisions";

const MOST_CHANGES = 10;

const useStyles = makeStyles({
  changes: {
    ...typographyStyles.caption1,
    borderCollapse: "collapse",
    "& th, & td": {
      padding: "3px 0 3px 8px",
      textAlign: "end",
      borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    },
    "& td, & thead th": { whiteSpace: "nowrap" },
    "& tr > :first-child": { paddingLeft: 0, textAlign: "start" },
    "& tbody th": { fontWeight: tokens.fontWeightRegular },
  },
});

type CurrentPlanProps = { table: Table; area?: Area; onArea: (area: Area | undefined) => void };

/** Today's plan against the best. A Solver model's decision block is offered for it. */
export function CurrentPlan({ table, area, onArea }: CurrentPlanProps): ReactElement {
  const words = useWords(analysisPaneWords).today;
  const { heading } = useWords(analysisWords).today;
  const { decisions } = table.reading;
  const offer = decisions && placementArea(decisions);
  return (
    <>
      <Stack tight>
        <Subheading>{heading}</Subheading>
        <RangePicker label={words.range} hint={words.hint} value={area} onChange={onArea} />
        {offer && !area && (
          <Link onClick={() => onArea(offer)}>{words.offer(localAddress(offer))}</Link>
        )}
      </Stack>
      {area && <Comparison reading={table.reading} area={area} />}
      {decisions && <FillDecisions table={table} decisions={decisions} />}
    </>
  );
}

export async function readCurrentPlan(
  { workbook, dataLocale }: { workbook: Workbook; dataLocale: string },
  reading: Reading,
  area: Area,
  watch: Watch,
): Promise<number[][]> {
  return readPlan(reading, await readPicked(workbook, area, watch), dataLocale);
}

function Comparison({ reading, area }: { reading: Reading; area: Area }): ReactElement {
  const { workbook, engine, language, dataLocale } = usePane();
  const words = useWords(analysisPaneWords).today;
  const { problem } = reading;
  // A new object after each edit of the workbook has the plan read again.
  const [source, setSource] = useState({ workbook, dataLocale });
  useEffect(
    () => workbook.onChange((change) => change === "cells" && setSource({ workbook, dataLocale })),
    [workbook, dataLocale],
  );
  const answer = useAnswer(
    useCallback(
      async (watch: Watch) => {
        const allocation = await readCurrentPlan(source, reading, area, watch);
        return engine.checkPlan({ problem: reading.problem, allocation }, watch);
      },
      [source, engine, reading, area],
    ),
  );

  const check = answer.status === "ready" ? answer.value : undefined;
  const text = check && describeComparison(problem, check, language);
  return (
    <>
      {answer.status === "waiting" && <Progress label={words.comparing} share={answer.share} />}
      {answer.status === "failed" && <ErrorNotice error={answer.error} />}
      <Announced>
        {check && text && (
          <Notice intent={check.optimal ? "success" : check.feasible ? "hint" : "warning"}>
            <Stack tight>
              {[text.verdict, ...text.breaches].map((line, at) => (
                <Paragraph key={at}>{line}</Paragraph>
              ))}
            </Stack>
          </Notice>
        )}
      </Announced>
      {check?.best && <Changes problem={problem} changes={check.best.changes} />}
    </>
  );
}

function Changes({
  problem,
  changes,
}: {
  problem: Problem;
  changes: Change[];
}): ReactElement | null {
  const styles = useStyles();
  const { language } = usePane();
  const words = { ...useWords(analysisWords).today, ...useWords(analysisPaneWords).today };
  const labels = useLabels(problem);
  const number = (value: number): string => formatNumber(value, language);
  if (changes.length === 0) return null;
  return (
    <Stack tight>
      <table className={styles.changes} aria-label={words.changes(number(changes.length))}>
        <thead>
          <tr>
            {[words.route, words.current, words.best].map((header) => (
              <th key={header} scope="col">
                {header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {changes.slice(0, MOST_CHANGES).map(({ source, destination, from, to }, at) => (
            <tr key={at}>
              <th scope="row">{routeLabel(labels, [source, destination])}</th>
              <td>{number(from)}</td>
              <td>{number(to)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {changes.length > MOST_CHANGES && (
        <Aside>{words.firstChanges(number(MOST_CHANGES), number(changes.length))}</Aside>
      )}
    </Stack>
  );
}
