import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as library from "../../src";
import { modi, useFolder } from "./support";

const { path, file } = useFolder();
const page = (name: string) => readFileSync(join(__dirname, "../../docs", name), "utf8");
const blocks = (name: string, language: string) =>
  [...page(name).matchAll(new RegExp("```" + language + "\n([^]*?)```", "g"))].map(
    ([, code]) => code,
  );

test("the library's examples give the values in their comments", () => {
  const code = blocks("library.md", "js").join("\n");
  expect.assertions(code.split("// =>").length - 1);
  const checked = code.replace(/^(.*); \/\/ => (.*)$/gm, "expect($1).toEqual($2);");
  new Function("require", "expect", checked)(() => library, expect);
});

test.each(blocks("command.md", "console").map((block) => block.split(/\n([^]*)/)))(
  "%s prints what the page shows",
  async (command, shown) => {
    file("costs.csv", blocks("command.md", "csv")[0]);
    const args = command.split(" ").slice(2);
    const { code, out } = await modi(...args.map((arg) => (arg.includes(".") ? path(arg) : arg)));
    expect([code, shown && out]).toEqual([0, shown]);
  },
);

test.each([
  ["solve", "command.md"],
  ["steps", "command.md"],
  ["serve", "installing.md"],
])("every flag of %s is in %s", async (command, name) => {
  const flags = (await modi(command, "--help")).out.match(/(?<=^ {2})--[a-z-]+/gm)!;
  expect(flags.filter((flag) => flag !== "--lang" && !page(name).includes(flag))).toEqual([]);
});
