import type { Language } from "../language";
import { tieWords as de } from "./de";
import { tieWords as en } from "./en";

export const tieWords: Record<Language, typeof en> = { en, de };
