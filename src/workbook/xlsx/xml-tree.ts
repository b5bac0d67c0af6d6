import { DOMParser, type Element, onErrorStopParsing, XMLSerializer } from "@xmldom/xmldom";

export type { Element };

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** The root of a small part that is to be changed. */
export function parseTree(xml: string): Element {
  const parser = new DOMParser({
    onError: onErrorStopParsing,
    // The default would also change the Unicode line separators in people's text.
    normalizeLineEndings: (text: string): string => text.replace(/\r\n?/g, "\n"),
  });
  const root = parser.parseFromString(xml, "text/xml").documentElement;
  if (!root) throw new Error("The part is empty.");
  return root;
}

export function serializeTree(root: Element): string {
  return DECLARATION + new XMLSerializer().serializeToString(root);
}

export function childrenOf(parent: Element | undefined): Element[] {
  return [...(parent?.children ?? [])];
}

export function findChild(parent: Element, name: string): Element | undefined {
  return childrenOf(parent).find((child) => child.localName === name);
}

export function requireChild(parent: Element, name: string): Element {
  const child = findChild(parent, name);
  if (!child) throw new Error(`<${parent.tagName}> has no <${name}>.`);
  return child;
}

/** Adds an element in its parent's namespace, at the end or before `next`. */
export function addChild(
  parent: Element,
  name: string,
  attributes: Record<string, string> = {},
  next?: Element,
): Element {
  const tag = parent.prefix ? `${parent.prefix}:${name}` : name;
  const child = parent.ownerDocument?.createElementNS(parent.namespaceURI, tag);
  if (!child) throw new Error(`<${parent.tagName}> belongs to no document.`);
  for (const [key, value] of Object.entries(attributes)) child.setAttribute(key, value);
  parent.insertBefore(child, next ?? null);
  return child;
}

/** Copies an element that holds no text from another part. */
export function addCopy(parent: Element, original: Element): Element {
  const attributes = [...original.attributes].map(({ name, value }) => [name, value]);
  const copy = addChild(parent, original.tagName, Object.fromEntries(attributes));
  for (const child of childrenOf(original)) addCopy(copy, child);
  return copy;
}

/** The highest number that this attribute has on any child. */
export function highest(parent: Element, attribute: string): number {
  const values = childrenOf(parent).map((child) => Number(child.getAttribute(attribute)));
  return values.reduce((most, value) => (value > most ? value : most), 0);
}
