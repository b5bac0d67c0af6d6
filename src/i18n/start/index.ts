import type { Language } from "../language";
import { startWords as de } from "./de";
import { startWords as en } from "./en";

export const startWords: Record<Language, typeof en> = { en, de };
