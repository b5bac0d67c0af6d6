import type { Language } from "../language";
import { tableNotes as de } from "./de";
import { tableNotes as en } from "./en";

const notes: Record<Language, typeof en> = { en, de };

type NoteCode = keyof typeof en;

type Facts<Code extends NoteCode> =
  Parameters<(typeof en)[Code]> extends [infer Given] ? Given : unknown;

/** A remark on a reading: a code with the facts that its sentence needs. */
export type Remark = { [Code in NoteCode]: { code: Code } & Facts<Code> }[NoteCode];

export function describeNote(note: Remark, language: Language): string {
  // The Remark type pairs each code with its facts, which the compiler can't follow through a look-up.
  const sentence = notes[language][note.code] as (facts: Remark) => string;
  return sentence(note);
}
