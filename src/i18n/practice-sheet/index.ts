import type { Language } from "../language";
import { practiceSheetWords as de } from "./de";
import { practiceSheetWords as en } from "./en";

export const practiceSheetWords: Record<Language, typeof en> = { en, de };
