import type { workbookFaults as english } from "./en";

export const workbookFaults: typeof english = {};
