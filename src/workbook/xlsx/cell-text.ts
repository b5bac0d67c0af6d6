/** The format writes a character that XML can't hold as _x0001_, and such a spelling as _x005F_x0001_. */

const LONGEST_TEXT = 32_767;
const NEEDS_ESCAPE =
  /[^\t\n\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]|_(?=x[\dA-Fa-f]{4}[^ -^`-~])/gu;

export function escapeText(text: string): string {
  return text.slice(0, LONGEST_TEXT).replace(NEEDS_ESCAPE, (character) => {
    const code = character.charCodeAt(0).toString(16).toUpperCase();
    return `_x${code.padStart(4, "0")}_`;
  });
}

export function unescapeText(text: string): string {
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}
