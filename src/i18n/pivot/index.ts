import type { Language } from "../language";
import { pivotWords as de } from "./de";
import { pivotWords as en } from "./en";

export const pivotWords: Record<Language, typeof en> = { en, de };
