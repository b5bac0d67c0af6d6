import type { Language } from "../language";
import { infeasibleWords as de } from "./de";
import { infeasibleWords as en } from "./en";

export const infeasibleWords: Record<Language, typeof en> = { en, de };
