import { join } from "node:path";
import { run } from "./run";

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

void run(process.argv.slice(2), {
  out: (text) => process.stdout.write(text),
  error: (text) => process.stderr.write(text),
  addinFolder: join(__dirname, "addin"),
}).then((exitCode) => (process.exitCode = exitCode));
