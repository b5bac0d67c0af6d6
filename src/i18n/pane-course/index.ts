import type { Language } from "../language";
import { courseWords as de } from "./de";
import { courseWords as en } from "./en";

export const courseWords: Record<Language, typeof en> = { en, de };
