import type { Language } from "../language";
import { analysisPaneWords as de } from "./de";
import { analysisPaneWords as en } from "./en";

export const analysisPaneWords: Record<Language, typeof en> = { en, de };
