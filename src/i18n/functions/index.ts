import type { Language } from "../language";
import { functionWords as de } from "./de";
import { functionWords as en } from "./en";

export const functionWords: Record<Language, typeof en> = { en, de };
