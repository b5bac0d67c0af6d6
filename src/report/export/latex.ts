import { SUBSCRIPTS } from "../view/symbols";
import type { Markup } from "./document";

const TEXT: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "|": "\\textbar{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  // Active in German documents, or taken for an argument after \\ and \item.
  '"': '\\string"',
  "[": "{[}",
  "]": "{]}",
  "*": "{*}",
  // These would join into a dash or an inverted mark.
  "-": "{-}",
  "`": "\\`{}",
  // Missing from the default font encoding.
  "„": ",,",
  "‚": ",",
};

const MATHS: Record<string, string> = {
  "−": "-",
  "×": "\\times",
  "→": "\\to",
  "⊕": "\\oplus",
  "⊖": "\\ominus",
  "′": "'",
  "≤": "\\le",
  "≥": "\\ge",
  θ: "\\theta",
  ε: "\\varepsilon",
  Δ: "\\Delta",
};

const TOKEN = /([A-Za-zΔ]?)([₀-₉]+(?:,[₀-₉]+)?)|-(?=-)|[\\~^|<>"[\]*`„‚#$%&_{}−×→⊕⊖′≤≥θεΔ]/g;

function escape(text: string): string {
  return text.replace(/\s+/g, " ").replace(TOKEN, (token, letter: string, subscript?: string) => {
    if (subscript === undefined) {
      return token in MATHS ? `\\(${MATHS[token]}\\)` : (TEXT[token] ?? `\\${token}`);
    }
    const digits = subscript.replace(/[^,]/g, (digit) => String(SUBSCRIPTS.indexOf(digit)));
    return `\\(${MATHS[letter] ?? letter}_{${digits}}\\)`;
  });
}

function tabular(rows: string[][], margins: number): string {
  const routes = rows[0].length - 1 - margins;
  const lines = rows.map((cells, row) => {
    const isRuled = row < rows.length - margins;
    return `${cells.join(" & ")} \\\\${isRuled ? " \\hline" : ""}`;
  });
  const size = routes > 10 ? "\\tiny" : routes > 6 ? "\\scriptsize" : routes > 4 ? "\\small" : "";
  return [
    `\\begin{center}${size}`,
    "\\renewcommand{\\arraystretch}{1.4}",
    "\\setlength{\\tabcolsep}{0.4em}",
    // The box keeps a table centred that is wider than the text.
    `\\makebox[\\linewidth]{\\begin{tabular}{l|${"c|".repeat(routes)}${"c".repeat(margins)}}`,
    ...lines,
    "\\end{tabular}}",
    "\\end{center}",
  ].join("\n");
}

/** For the body of a document. It needs no package. */
export const latex: Markup = {
  heading: (text, level) => `\\${level === 1 ? "" : "sub"}section*{${escape(text)}}`,
  paragraph: escape,
  lines: (texts) => `\\begin{quote}\n${texts.map(escape).join(" \\\\\n")}\n\\end{quote}`,
  text: escape,
  bold: (text) => `\\textbf{${escape(text)}}`,
  small: (text) => `\\textsuperscript{${escape(text)}}`,
  table: tabular,
};
