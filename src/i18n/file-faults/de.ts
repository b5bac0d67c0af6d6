import { formatList } from "../numbers";
import type { fileFaults as english } from "./en";

export const fileFaults: typeof english = {
  "file-lacks-sheet": ({ name, sheets }) =>
    `Es gibt kein Blatt „${name}“. Die Arbeitsmappe enthält ${formatList(sheets, "de")}.`,
};
