import type { Language } from "../language";
import { planCheckWords as de } from "./de";
import { planCheckWords as en } from "./en";

export const planCheckWords: Record<Language, typeof en> = { en, de };
