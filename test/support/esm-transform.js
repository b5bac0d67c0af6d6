// Jest runs CommonJS, and some libraries come only as ES modules.
const { transformSync } = require("esbuild");

module.exports = {
  process: (source) => ({ code: transformSync(source, { format: "cjs" }).code }),
};
