import type { Language } from "../language";
import { analysisWords as de } from "./de";
import { analysisWords as en } from "./en";

export const analysisWords: Record<Language, typeof en> = { en, de };
