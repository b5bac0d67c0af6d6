// Plain JavaScript, because it runs before anything is installed.
const { execSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const { existsSync, readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");

const root = join(__dirname, "..");
const stampFile = join(root, "node_modules", ".lock-hash");
const lockHash = createHash("sha256")
  .update(readFileSync(join(root, "package-lock.json")))
  .digest("hex");

if (!existsSync(stampFile) || readFileSync(stampFile, "utf8") !== lockHash) {
  const lean = "--no-save --ignore-scripts --prefer-offline --no-audit --no-fund";
  // These undo what an outer npm command may pass down.
  const here = "--prefix . --include=dev --no-global --no-dry-run";
  execSync(`npm install ${lean} ${here}`, { cwd: root, stdio: "inherit" });
  writeFileSync(stampFile, lockHash);
}
