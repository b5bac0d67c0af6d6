/** Excel's own limit for one read. */
export const MAX_ROUTES = 5_000_000;

/** Sources, and destinations, in a problem whose steps are written out. */
export const MAX_STEP_LINES = 50;

/** Leaves room to add up costs along any path without overflow. */
export const MAX_MAGNITUDE = 1e300;
