module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts?(x)"],
  testTimeout: 60_000,
  transform: {
    // Transpiles only: types are the job of `npm run typecheck`.
    "\\.tsx?$": ["ts-jest", { tsconfig: { module: "CommonJS", moduleResolution: "Node" } }],
    "\\.mjs$": "<rootDir>/test/support/esm-transform.js",
  },
  transformIgnorePatterns: ["/node_modules/(?!hucre/)"],
};
