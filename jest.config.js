const { availableParallelism } = require("node:os");

module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts?(x)"],
  // Globals are slow to reach in the sandbox, and the engines reach for these in their loops.
  sandboxInjectedGlobals: ["Math", "Number", "BigInt"],
  // Jest would leave one of two cores idle.
  maxWorkers: Math.min(availableParallelism(), 4),
  testTimeout: 60_000,
  transform: {
    // Transpiles only: types are the job of `npm run typecheck`.
    "\\.tsx?$": ["ts-jest", { tsconfig: { module: "CommonJS", moduleResolution: "Node" } }],
    "\\.mjs$": "<rootDir>/test/support/esm-transform.js",
  },
  transformIgnorePatterns: ["/node_modules/(?!hucre/)"],
};
