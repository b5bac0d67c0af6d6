import type { Language } from "../language";
import { addinWords as de } from "./de";
import { addinWords as en } from "./en";

export const addinWords: Record<Language, typeof en> = { en, de };
