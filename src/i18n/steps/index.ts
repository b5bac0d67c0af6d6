import type { Language } from "../language";
import { stepsWords as de } from "./de";
import { stepsWords as en } from "./en";

export const stepsWords: Record<Language, typeof en> = { en, de };
