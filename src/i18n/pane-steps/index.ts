import type { Language } from "../language";
import { playerWords as de } from "./de";
import { playerWords as en } from "./en";

export const playerWords: Record<Language, typeof en> = { en, de };
