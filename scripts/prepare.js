// Builds what the package ships. npm runs it for `npm pack` and for an install from a git address.
const { execSync } = require("node:child_process");
const { existsSync } = require("node:fs");
const { join } = require("node:path");

const root = join(__dirname, "..");
// Standard output stays free for `npm pack`, whose callers read the file's name from it.
const options = { cwd: root, stdio: ["ignore", process.stderr, process.stderr] };

if (!existsSync(join(root, "node_modules", "webpack"))) {
  execSync("node scripts/install-missing.js", options);
}
execSync("npm run build", options);
