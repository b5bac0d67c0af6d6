import type { Command } from "commander";
import { readFile } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";
import { createSecureContext } from "node:tls";
import { systemRefusal } from "../files";
import { type Certificate, serveSite } from "../hosting/server";
import { loadSite, MANIFEST, PAGE } from "../hosting/site";
import { addExamples, wholeNumber } from "../options";
import { Refusal, type Session } from "../session";

type ServeOptions = { port?: number; https?: boolean; cert?: string; key?: string };

const USUAL_PORT = 3000;
const LAST_PORT = 65_535;

/** Where Microsoft's office-addin-dev-certs leaves its files. We only ever read them. */
const CERTIFICATE_FOLDER = ".office-addin-dev-certs";

export function addServe(program: Command, session: Session): void {
  const { help } = session.words;
  const command = program
    .command("serve")
    .description(help.serve)
    .option("--port <number>", help.port, wholeNumber(session, 0, LAST_PORT))
    .option("--https", help.https)
    .option("--cert <file>", help.cert)
    .option("--key <file>", help.key)
    .action((options: ServeOptions) => serve(options, session));
  addExamples(command, session, ["serve", "serve --https --port 3000"]);
}

async function serve(options: ServeOptions, session: Session): Promise<void> {
  const { words } = session;
  const certificate = await loadCertificate(options, session);
  const site = await loadSite(session);
  const port = options.port ?? USUAL_PORT;
  const { address } = await serveSite(site, port, certificate).catch((error: unknown) => {
    if (options.port === undefined) return serveSite(site, 0, certificate);
    throw systemRefusal(error, String(port), words.cannotListen);
  });
  session.print(words.addresses(address.href + PAGE, address.href + MANIFEST));
  if (!certificate) session.tell(words.excelWantsHttps);
  session.tell(words.howToStop);
}

async function loadCertificate(
  { https, cert, key }: ServeOptions,
  { words }: Session,
): Promise<Certificate | undefined> {
  if (!https && cert === undefined && key === undefined) return undefined;
  const folder = join(homedir(), CERTIFICATE_FOLDER);
  const paths = [cert ?? join(folder, "localhost.crt"), key ?? join(folder, "localhost.key")];
  try {
    const certificate = { cert: await readFile(paths[0]), key: await readFile(paths[1]) };
    createSecureContext(certificate);
    return certificate;
  } catch {
    throw new Refusal(words.noCertificate(paths[0], paths[1]));
  }
}
