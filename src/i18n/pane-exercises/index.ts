import type { Language } from "../language";
import { exerciseFormWords as de } from "./de";
import { exerciseFormWords as en } from "./en";

export const exerciseFormWords: Record<Language, typeof en> = { en, de };
