const LONGEST_NAME = 31;

/**
 * A legal, free sheet name for each wish. Where one is taken, all get the same number, so that the
 * sheets of a run are seen to belong together: "Start (2)", "Iteration 1 (2)".
 */
export function freshNames(wishes: readonly string[], taken: readonly string[]): string[] {
  // "History" is reserved by Excel.
  const used = new Set([...taken, "History"].map(caseless));
  for (let run = 1; ; run++) {
    const names = namesOfRun(wishes, run === 1 ? "" : ` (${run})`);
    if (!names.some((name) => used.has(caseless(name)))) return names;
  }
}

function namesOfRun(wishes: readonly string[], suffix: string): string[] {
  const seen = new Set<string>();
  return wishes.map((wish) => {
    let name = legalName(wish, suffix);
    for (let twin = 2; seen.has(caseless(name)); twin++)
      name = legalName(wish, ` ${twin}${suffix}`);
    seen.add(caseless(name));
    return name;
  });
}

function legalName(wish: string, suffix: string): string {
  const stem = wish
    .replace(/[\p{Cc}/\\?*:[\]]/gu, " ")
    .replace(/^[\s']+/, "")
    .slice(0, LONGEST_NAME - suffix.length)
    .replace(/[\s'\p{Cs}]+$/u, "");
  return (stem || "MODI") + suffix;
}

function caseless(name: string): string {
  return name.toLowerCase().toUpperCase();
}
