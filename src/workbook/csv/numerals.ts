export type DecimalMark = "." | ",";

/** What a field is worth with a decimal point and with a decimal comma, where it can be read so. */
export type Readings = Partial<Record<DecimalMark, number>>;

const WITH_POINT =
  /^[+-]?(?:[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d*|0|(?=\.\d))(?:\.\d+)?(?:e[+-]?\d+)?$/i;
const CURRENCY = /^\p{Sc}\s*|\s*\p{Sc}$/u;
const WHOLE = /^-?(?:0|[1-9]\d{0,14})$/;
const LONG_CODE = /^\d{16,}$/;

/** Codes such as 007 and all rarer spellings stay text, for the table reader to judge. */
export function readNumeral(field: string): Readings {
  if (WHOLE.test(field)) return { ".": Number(field), ",": Number(field) };
  const bare = field.trim().replace(CURRENCY, "");
  if (LONG_CODE.test(bare)) return {};
  const swapped = bare.replace(/[.,]/g, (mark) => (mark === "." ? "," : "."));
  return { ".": withPoint(bare), ",": withPoint(swapped) };
}

export function decimalMarkOf(locale: string): DecimalMark {
  return new Intl.NumberFormat(locale).format(1.5).includes(",") ? "," : ".";
}

function withPoint(text: string): number | undefined {
  const value = WITH_POINT.test(text) ? Number(text.replace(/,/g, "")) : NaN;
  return Number.isFinite(value) ? value : undefined;
}
