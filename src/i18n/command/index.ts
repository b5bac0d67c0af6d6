import type { Language } from "../language";
import { commandWords as de } from "./de";
import { commandWords as en } from "./en";

export const commandWords: Record<Language, typeof en> = { en, de };
