import { createRequire } from "node:module";
import { resolve } from "node:path";
import type * as Library from "../src/index";

/** The built library, as users run it. `npm run bench` builds it, and runs with no loader between. */
export const library: typeof Library = createRequire(__filename)(
  resolve(process.env.MODI_DIST ?? "dist", "lib"),
);
