export const fileFaults = {};
