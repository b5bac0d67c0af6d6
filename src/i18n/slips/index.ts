import type { Language } from "../language";
import { slipWords as de } from "./de";
import { slipWords as en } from "./en";

export const slipWords: Record<Language, typeof en> = { en, de };
