import type { addinWords as english } from "./en";

export const addinWords: typeof english = {
  notLoaded: (detail) =>
    `MODI konnte nicht geladen werden. Prüfen Sie Ihre Internetverbindung und öffnen Sie es erneut. (${detail})`,
};
