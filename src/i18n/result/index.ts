import type { Language } from "../language";
import { resultWords as de } from "./de";
import { resultWords as en } from "./en";

export const resultWords: Record<Language, typeof en> = { en, de };
