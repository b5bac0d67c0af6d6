import type { Language } from "../language";
import { classCommandWords as de } from "./de";
import { classCommandWords as en } from "./en";

export const classCommandWords: Record<Language, typeof en> = { en, de };
