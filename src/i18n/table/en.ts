type Range = { range: string };

/** What a reading took for granted or left out, and what the user may want to change. */
export const tableNotes = {
  "left-out": ({ range }: Range): string => `The numbers in ${range} are not used.`,
};
