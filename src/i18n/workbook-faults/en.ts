export const workbookFaults = {};
