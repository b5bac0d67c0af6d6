import type { exerciseFormWords as english } from "./en";

export const exerciseFormWords: typeof english = {
  title: "Aufgaben",
  invitation: "Für jede Person eine eigene Aufgabe, passend zu den Einstellungen Ihres Kurses.",
  names: "Namen oder Matrikelnummern",
  namesHint:
    "Ein Eintrag je Zeile; Sie können eine Spalte einfügen. Ohne Namen entsteht eine einzelne Aufgabe.",
  sources: "Anbieter",
  destinations: "Nachfrager",
  iterations: "Iterationen",
  any: "Beliebig",
  seed: "Startwert",
  traits: (chosen: number): string => (chosen === 0 ? "Sonderfälle" : `Sonderfälle (${chosen})`),
  writeExercises: "Aufgaben schreiben",
  writeKey: "Lösungen schreiben",
  writing: "Aufgaben werden erstellt …",
  keepKeyApart:
    "Gleiche Angaben und gleicher Kurs ergeben immer dieselben Aufgaben. Die Lösungen können Sie daher in eine Arbeitsmappe schreiben, die Sie nicht weitergeben.",
};
