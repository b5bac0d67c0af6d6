import type { Language } from "../language";
import { exerciseWords as de } from "./de";
import { exerciseWords as en } from "./en";

export const exerciseWords: Record<Language, typeof en> = { en, de };
