/**
 * Adds sheets to a person's file without rebuilding it. Only the lists of sheets, parts and styles
 * grow; charts, pivot tables, macros and whatever else it holds are copied byte for byte.
 */
import type { MemorySheet } from "../memory-sheet";
import { mergeStyles } from "./merge-styles";
import { Package, relationshipsPath } from "./package";
import { patchCells } from "./patch-cells";
import { partOfKind, type WorkbookPart } from "./workbook-part";
import { writeXlsx } from "./write-xlsx";
import {
  addChild,
  addCopy,
  childrenOf,
  type Element,
  findChild,
  highest,
  parseTree,
  requireChild,
  serializeTree,
} from "./xml-tree";

export const CONTENT_TYPES = "[Content_Types].xml";

const SPREADSHEET = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const SHEET_PARTS = /^\/?xl\/(worksheets|drawings|charts)\//;
const NUMBERED_PART = /(sheet|drawing|chart)(\d+)\.xml/gi;

/** A tree takes some hundred times the memory of its XML. */
const MAX_TREE_BYTES = 4_000_000;

/** A file and the parts that are to replace or join its own. */
type Revision = { archive: Package; workbook: WorkbookPart; parts: Map<string, string> };

/**
 * The file with the new sheets and what was typed into the others. Throws if it is built in a way
 * that we can't safely add to.
 */
export async function reviseFile(
  archive: Package,
  workbook: WorkbookPart,
  sheets: readonly MemorySheet[],
): Promise<Uint8Array> {
  const revision = { archive, workbook, parts: new Map<string, string>() };
  for (const [index, { path = "" }] of workbook.sheets.entries()) {
    if (sheets[index].edited)
      await change(revision, path, (root) => patchCells(root, sheets[index]));
  }
  const added = sheets.slice(workbook.sheets.length);
  if (added.length > 0) {
    await appendSheets(revision, added);
    await deselectTabs(revision);
  }
  return archive.withParts(revision.parts);
}

async function change<Result>(
  { archive, parts }: Revision,
  path: string,
  edit: (root: Element) => Result,
): Promise<Result> {
  if (archive.entry(path).uncompressedSize > MAX_TREE_BYTES)
    throw new Error(`${path} is too large to change.`);
  const root = parseTree(await archive.text(path));
  const result = edit(root);
  parts.set(path, serializeTree(root));
  return result;
}

async function appendSheets(revision: Revision, sheets: readonly MemorySheet[]): Promise<void> {
  const { archive, workbook, parts } = revision;
  const ours = await Package.open(await writeXlsx(sheets, 0));
  const renumber = renumbering(archive);
  const ourTypes = parseTree(await ours.text(CONTENT_TYPES));
  await change(revision, CONTENT_TYPES, (types) => addContentTypes(types, ourTypes, renumber));
  const paths = sheets.map((_, index) => renumber(`xl/worksheets/sheet${index + 1}.xml`));
  const ids = await change(revision, relationshipsPath(workbook.path), (root) =>
    addRelationships(root, paths, workbook.path),
  );
  await change(revision, workbook.path, (root) => listSheets(root, sheets, ids));
  const ourStyles = parseTree(await ours.text("xl/styles.xml"));
  const firstStyle = await change(revision, partOfKind(workbook, "styles") ?? "", (styles) =>
    mergeStyles(styles, ourStyles),
  );

  for (const path of ours.paths().filter((path) => SHEET_PARTS.test(path))) {
    const xml = await ours.text(path);
    parts.set(renumber(path), path.endsWith(".rels") ? renumber(xml) : restyle(xml, firstStyle));
  }
}

/** Gives our parts numbers above all that the file has. */
function renumbering(archive: Package): (text: string) => string {
  const numbers = [...archive.paths().join(" ").matchAll(NUMBERED_PART)];
  const shift = numbers.reduce((most, [, , number]) => Math.max(most, Number(number)), 0);
  return (text: string): string =>
    text.replace(NUMBERED_PART, (_, kind, number) => `${kind}${Number(number) + shift}.xml`);
}

function addContentTypes(theirs: Element, ours: Element, renumber: (text: string) => string): void {
  for (const type of childrenOf(ours)) {
    const path = type.getAttribute("PartName") ?? "";
    if (SHEET_PARTS.test(path)) addCopy(theirs, type).setAttribute("PartName", renumber(path));
  }
  const relationshipType = (types: Element): Element | undefined =>
    childrenOf(types).find((type) => type.getAttribute("Extension")?.toLowerCase() === "rels");
  const wanted = relationshipType(ours);
  if (wanted && !relationshipType(theirs)) addCopy(theirs, wanted);
}

function addRelationships(root: Element, paths: string[], workbookPath: string): string[] {
  const taken = new Set(childrenOf(root).map((child) => child.getAttribute("Id")));
  let number = 1;
  return paths.map((path) => {
    while (taken.has(`rId${number}`)) number++;
    const Id = `rId${number++}`;
    const Target = /^xl\/[^/]+$/.test(workbookPath) ? path.slice("xl/".length) : `/${path}`;
    addChild(root, "Relationship", { Id, Type: `${RELATIONSHIPS}/worksheet`, Target });
    return Id;
  });
}

/** Ours go last, because defined names refer to sheets by position. The first of them is shown. */
function listSheets(root: Element, sheets: readonly MemorySheet[], ids: string[]): void {
  if (root.namespaceURI !== SPREADSHEET) throw new Error("The file is in the strict format.");
  const list = requireChild(root, "sheets");
  const views = findChild(root, "bookViews") ?? addChild(root, "bookViews", {}, list);
  const view = findChild(views, "workbookView") ?? addChild(views, "workbookView");
  view.setAttribute("activeTab", String(childrenOf(list).length));
  const lastId = highest(list, "sheetId");
  sheets.forEach(({ name }, index) => {
    const entry = addChild(list, "sheet", { name, sheetId: String(lastId + 1 + index) });
    entry.setAttributeNS(RELATIONSHIPS, "r:id", ids[index]);
  });
}

/** Points each cell of our own XML to its style's new place. */
function restyle(xml: string, firstStyle: number): string {
  return xml.replace(
    /(<c r="\w+"(?: t="\w+")?)(?: s="(\d+)")?/g,
    (_, start: string, style = "0") => `${start} s="${Number(style) + firstStyle}"`,
  );
}

/** A tab that stayed selected beside ours would form a group, in which typing changes both. */
async function deselectTabs({ archive, workbook, parts }: Revision): Promise<void> {
  const selected = /(<(?:\w+:)?sheetView\b[^>]*?)\stabSelected=["'](?:1|true)["']/g;
  for (const { kind, path } of workbook.relationships) {
    if (kind !== "worksheet" && kind !== "chartsheet") continue;
    const xml = parts.get(path) ?? (await archive.text(path));
    const deselected = xml.replace(selected, "$1");
    if (deselected.length < xml.length) parts.set(path, deselected);
  }
}
