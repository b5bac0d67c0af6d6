import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

/** The licence of each package that one of these files comes from, to ship beside a bundle. */
export function licences(bundledFiles: string[]): string {
  const folders = bundledFiles.flatMap(
    (file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file.replaceAll("\\", "/"))?.[0] ?? [],
  );
  const notices = [...new Set(folders)].sort().map((path) => {
    const folder = resolve(__dirname, "..", path);
    const { name, version, license } = JSON.parse(
      readFileSync(join(folder, "package.json"), "utf8"),
    );
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    const text = file ? readFileSync(join(folder, file), "utf8") : "";
    return `${name} ${version} (${license})\n\n${text}`;
  });
  return notices.join(`\n${"-".repeat(80)}\n`);
}
