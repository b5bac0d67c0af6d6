import type { tableNotes as english } from "./en";

export const tableNotes: typeof english = {
  "left-out": ({ range }) => `Die Zahlen in ${range} werden nicht verwendet.`,
};
