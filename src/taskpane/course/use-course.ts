import { dequal } from "dequal/lite";
import { useCallback, useEffect, useMemo, useState } from "react";
import { courseOf, type Preferences } from "../../actions/preferences";
import type { Area } from "../../grid/area";
import type { Course } from "../../method/presets";
import type { FullMethod } from "../../method/settings";
import type { Watch } from "../../problem/watch";
import { readPlan } from "../../table/plan-cells";
import type { Reading } from "../../table/types";
import { usePane } from "../frame/context";
import { readPicked } from "../parts/read-picked";

/** The course's settings, with what the student has added for one table. */
export type CourseWork = Course & {
  layout: Preferences["layout"];
  /** The cells of the student's own start plan. */
  ownStart?: Area;
  setOwnStart(area: Area | undefined): void;
  /** The method for this table, with the own start plan as its cells are now and the choices at ties. */
  methodFor(reading: Reading, watch: Watch): Promise<FullMethod>;
  /** Keeps this method's choices for as long as the table and the other settings stay the same. */
  keepChoices(method: FullMethod): void;
};

export function useCourse(preferences: Preferences, reading: Reading | undefined): CourseWork {
  const { workbook, dataLocale } = usePane();
  const course = useStable(courseOf(preferences));
  const [own, setOwn] = useState<{ area: Area; costs: Area }>();
  const [chosen, setChosen] = useState<{ reading?: Reading; method: FullMethod }>();

  // A new object after each edit, so that whatever was worked out from the plan is worked out again.
  useEffect(
    () =>
      workbook.onChange((change) => change === "cells" && setOwn((last) => last && { ...last })),
    [workbook],
  );

  const methodFor = useCallback(
    async (table: Reading, watch: Watch): Promise<FullMethod> => {
      const method = { ...course.method };
      if (own && dequal(own.costs, table.areas.costs)) {
        const block = await readPicked(workbook, own.area, watch);
        method.start = readPlan(table, block, dataLocale);
      }
      const applies =
        chosen?.reading === table && dequal({ ...chosen.method, choices: [] }, method);
      return applies ? chosen.method : method;
    },
    [course.method, own, chosen, workbook, dataLocale],
  );

  return {
    ...course,
    layout: preferences.layout,
    ownStart: dequal(own?.costs, reading?.areas.costs) ? own?.area : undefined,
    setOwnStart: (area) => setOwn(area && reading && { area, costs: reading.areas.costs }),
    methodFor,
    keepChoices: (method) => setChosen({ reading, method }),
  };
}

/** The same object for as long as the plain data in it stays the same. */
function useStable<Value>(value: Value): Value {
  const text = JSON.stringify(value);
  return useMemo(() => JSON.parse(text) as Value, [text]);
}
