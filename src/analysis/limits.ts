/** Above this many routes, cost ranges are computed only for the routes asked for. */
export const MAX_RANGED_ROUTES = 250_000;
