export const methodFaults = {};
