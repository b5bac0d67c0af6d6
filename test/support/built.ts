import { existsSync } from "node:fs";
import { join, resolve } from "node:path";

/** A file or folder of the production build, such as "addin/functions.json". */
export function built(path: string): string {
  const file = join(resolve(__dirname, "../..", process.env.MODI_DIST ?? "dist"), path);
  if (!existsSync(file)) throw new Error(`${file} is missing. Run "npm run build" first.`);
  return file;
}
