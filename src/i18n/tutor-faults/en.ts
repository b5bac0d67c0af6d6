export const tutorFaults = {};
