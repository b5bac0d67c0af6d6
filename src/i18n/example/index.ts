import type { Language } from "../language";
import { exampleWords as de } from "./de";
import { exampleWords as en } from "./en";

export const exampleWords: Record<Language, typeof en> = { en, de };
