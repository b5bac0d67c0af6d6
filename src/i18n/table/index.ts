import type { Area } from "../../grid/area";
import type { Language } from "../language";
import { tableNotes as de } from "./de";
import { tableNotes as en } from "./en";

const notes: Record<Language, typeof en> = { en, de };

type NoteCode = keyof typeof en;

type Facts<Code extends NoteCode> =
  Parameters<(typeof en)[Code]> extends [infer Given] ? Given : unknown;

/** A remark on a reading: a code, the facts that its sentence needs, and the cells it is about. */
export type Note = { [Code in NoteCode]: { code: Code; at?: Area } & Facts<Code> }[NoteCode];

export function describeNote(note: Note, language: Language): string {
  // The Note type pairs each code with its facts, which the compiler can't follow through a look-up.
  const sentence = notes[language][note.code] as (facts: Note) => string;
  return sentence(note);
}
