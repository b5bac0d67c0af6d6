import type { fileFaults as english } from "./en";

export const fileFaults: typeof english = {};
