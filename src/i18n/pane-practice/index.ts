import type { Language } from "../language";
import { practicePaneWords as de } from "./de";
import { practicePaneWords as en } from "./en";

export const practicePaneWords: Record<Language, typeof en> = { en, de };
