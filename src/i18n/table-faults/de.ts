import type { tableFaults as english } from "./en";

export const tableFaults: typeof english = {};
