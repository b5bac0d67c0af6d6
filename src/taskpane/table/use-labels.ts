import { useMemo } from "react";
import { type Labels, placeLabels } from "../../i18n/labels";
import type { Problem } from "../../problem/types";
import { usePane } from "../frame/context";

export function useLabels(problem: Problem): Labels {
  const { language } = usePane();
  return useMemo(() => placeLabels(problem, language), [problem, language]);
}
