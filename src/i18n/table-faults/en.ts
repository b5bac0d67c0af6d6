export const tableFaults = {};
