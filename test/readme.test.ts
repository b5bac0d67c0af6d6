import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { readTable, solve } from "../src";
import { modi, useFolder } from "./cli/support";

const root = join(__dirname, "..");
const text = (page: string) => readFileSync(join(root, page), "utf8");
const READMES = ["README.md", "README.de.md"];
const manual = readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md"));
const folder = useFolder();

test.each(READMES)("the first table of %s has the total that it states", (page) => {
  const [table] = text(page).match(/(^\|.*\n)+/m)!;
  const cells = table
    .trim()
    .split("\n")
    .filter((line) => !line.includes("--"))
    .map((line) =>
      line
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.replace(/\*/g, "").trim()),
    );
  const stated = Number(text(page).match(/(?:here costs|Gesamtkosten von) (\d+)/)![1]);
  expect(solve(readTable(cells).problem)).toMatchObject({ total: stated });
});

test.each(text("README.md").match(/(?<=^node dist\/modi\.js ).*/gm)!)(
  "modi %s runs",
  async (line) => {
    const place = (word) =>
      word.endsWith(".csv") ? join(root, word) : word.endsWith(".xlsx") ? folder.path(word) : word;
    const { code, out } = await modi(...line.split(" ").map(place));
    expect([code, out]).toEqual([0, expect.stringContaining("Total cost: 580")]);
  },
);

test("the README lists each page of the manual", () => {
  expect(manual.filter((name) => !text("README.md").includes(`(docs/${name})`))).toEqual([]);
});

test.each([...READMES, ...manual.map((name) => `docs/${name}`)])(
  "each link in %s leads somewhere",
  (page) => {
    const anchorsOf = (target) =>
      (text(target).match(/(?<=^#+ ).*/gm) ?? []).map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\p{L}\d -]/gu, "")
          .replace(/ /g, "-"),
      );
    const broken = [...text(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(
      ([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
      },
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  },
);
