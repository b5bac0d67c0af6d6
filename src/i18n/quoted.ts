import type { Language } from "./language";

const LONGEST = 40;

/** A user's text inside a sentence, cut short if need be. */
export function quoted(text: string, language: Language): string {
  const line = text.replace(/\s+/g, " ");
  const short = line.length > LONGEST ? `${line.slice(0, LONGEST)}…` : line;
  return language === "de" ? `„${short}“` : `“${short}”`;
}
