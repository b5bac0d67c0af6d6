import type { tutorFaults as english } from "./en";

export const tutorFaults: typeof english = {};
