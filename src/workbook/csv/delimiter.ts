import Papa from "papaparse";

/** In the order that wins a tie. Tabs and semicolons are seldom in a file by chance. */
const DELIMITERS = ["\t", ";", ",", "|"];
const SAMPLE_CHARACTERS = 200_000;
const NUMBER_ALONE = /^[^\d;\t|]{0,5}\d[\d.,'’ \u00a0\u202f]*[^\d;\t|]{0,5}$/;

/** The delimiter that a first line "sep=;" names, or else the one that sets most numbers free. */
export function findDelimiter(text: string): { delimiter: string; body: string } {
  const [line, named] = /^"?sep=([^"\n])"?[,;\t ]*\n/i.exec(text) ?? [];
  if (line) return { delimiter: named, body: text.slice(line.length) };
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const scores = DELIMITERS.map((delimiter) => numbersSetFree(sample, delimiter));
  return { delimiter: DELIMITERS[scores.indexOf(Math.max(...scores))], body: text };
}

function numbersSetFree(sample: string, delimiter: string): number {
  const { data } = Papa.parse<string[]>(sample, { delimiter, newline: "\n" });
  const fields = data.filter((line) => line.length > 1).flat();
  return fields.filter((field) => NUMBER_ALONE.test(field.trim())).length;
}
