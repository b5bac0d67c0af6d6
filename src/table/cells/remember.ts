const MOST_ENTRIES = 20_000;
const LONGEST_KEY = 200;

/** Large tables repeat their texts, so what was worked out for the last few thousand is kept. */
export function remember<Result>(work: (text: string) => Result): (text: string) => Result {
  const known = new Map<string, Result>();
  return (text) => {
    let result = known.get(text);
    if (result !== undefined) return result;
    result = work(text);
    if (known.size >= MOST_ENTRIES) known.clear();
    if (text.length <= LONGEST_KEY) known.set(text, result);
    return result;
  };
}
