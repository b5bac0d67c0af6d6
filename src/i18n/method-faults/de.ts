import type { methodFaults as english } from "./en";

export const methodFaults: typeof english = {};
