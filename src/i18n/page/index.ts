import type { Language } from "../language";
import { pageWords as de } from "./de";
import { pageWords as en } from "./en";

export type PageWords = typeof en;

export const pageWords: Record<Language, PageWords> = { en, de };
