import { formatList } from "../numbers";

export const fileFaults = {
  "file-lacks-sheet": ({ name, sheets }: { name: string; sheets: string[] }): string =>
    `There is no sheet "${name}". The workbook has ${formatList(sheets, "en")}.`,
};
