import { type Command, InvalidArgumentError } from "commander";
import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { systemRefusal } from "../files";
import { loadSite, MANIFEST, PAGE, type Site, siteAt } from "../hosting/site";
import { addExamples } from "../options";
import { Refusal, type Session } from "../session";

type HostOptions = { out: string; force?: boolean };

export function addHost(program: Command, session: Session): void {
  const { help } = session.words;
  const command = program
    .command("host")
    .description(help.host)
    .argument("<address>", help.address, (text) => siteAddress(text, session))
    .option("--out <folder>", help.folder, "modi-site")
    .option("--force", help.forceFolder)
    .action((address: URL, options: HostOptions) => host(address, options, session));
  addExamples(command, session, ["host https://example.edu/courses/modi --out site"]);
}

async function host(address: URL, { out, force }: HostOptions, session: Session): Promise<void> {
  const { words } = session;
  const site = siteAt(await loadSite(session), address);
  if (!force && (await holdsOtherFiles(out, site))) throw new Refusal(words.folderInUse(out));
  try {
    for (const [path, content] of site) {
      await mkdir(dirname(join(out, path)), { recursive: true });
      await writeFile(join(out, path), content);
    }
  } catch (error) {
    throw systemRefusal(error, out, words.cannotWrite);
  }
  session.print(words.upload(out, address.href));
  session.print(words.addresses(address.href + PAGE, address.href + MANIFEST));
}

/** An earlier site of ours is known by the add-in's id, and by a front page that is still ours. */
async function holdsOtherFiles(folder: string, site: Site): Promise<boolean> {
  if ((await readdir(folder).catch(() => [])).length === 0) return false;
  const [manifest, page, index] = await Promise.all(
    [MANIFEST, PAGE, "index.html"].map((path) =>
      readFile(join(folder, path), "utf8").catch(() => ""),
    ),
  );
  const idOf = (xml: string): string | undefined => /<Id>.*?<\/Id>/.exec(xml)?.[0];
  return idOf(manifest) !== idOf(String(site.get(MANIFEST))) || page !== index;
}

function siteAddress(text: string, session: Session): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:" || url.href !== url.origin + url.pathname) {
    throw new InvalidArgumentError(session.words.needsHttpsAddress);
  }
  return new URL(url.href.replace(/\/?$/, "/"));
}
