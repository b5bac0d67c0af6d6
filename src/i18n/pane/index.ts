import type { Language } from "../language";
import { paneWords as de } from "./de";
import { paneWords as en } from "./en";

export const paneWords: Record<Language, typeof en> = { en, de };
