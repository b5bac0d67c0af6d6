import type { Language } from "../language";
import { fileNotes as de } from "./de";
import { fileNotes as en } from "./en";

export type { NotKept } from "./en";

type Code = keyof typeof en;
type Facts<Key extends Code> = Parameters<(typeof en)[Key]> extends [infer Given] ? Given : unknown;

/** What was assumed on opening a file, or left out on saving one. */
export type FileNote = { [Key in Code]: { code: Key } & Facts<Key> }[Code];

export function describeFileNote(note: FileNote, language: Language): string {
  const sentence = { en, de }[language][note.code] as (facts: FileNote) => string;
  return sentence(note);
}
