import type { Language } from "../language";
import { practiceWords as de } from "./de";
import { practiceWords as en } from "./en";

export const practiceWords: Record<Language, typeof en> = { en, de };
