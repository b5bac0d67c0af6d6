/**
 * Copying a million cells to or from a worker blocks the page, so a large value crosses in parts:
 * a shell whose long arrays are empty, and slices that fill them one message at a time.
 */

const VALUES_PER_SLICE = 50_000;

type Path = (string | number)[];

export type Slice = { path: Path; items: unknown[] };

type Parts = { shell: unknown; slices: Slice[] };

/** About how many numbers and strings a value holds. Stops counting once past `limit`. */
export function weigh(value: unknown, limit: number): number {
  if (!isContainer(value)) return 1;
  const members = Array.isArray(value) ? value : Object.values(value);
  // Looking at each cell of a row would cost as much as copying it.
  if (Array.isArray(value) && !isContainer(value[0])) return value.length + 1;
  let weight = 1;
  for (let index = 0; index < members.length && weight <= limit; index++) {
    weight += weigh(members[index], limit);
  }
  return weight;
}

export function split(value: unknown): Parts {
  const slices: Slice[] = [];
  return { shell: hollow(value, [], slices), slices };
}

export function join({ shell, slices }: Parts): unknown {
  for (const { path, items } of slices) {
    const target = path.reduce((parent, key) => (parent as Record<string, unknown>)[key], shell);
    for (const item of items) (target as unknown[]).push(item);
  }
  return shell;
}

function hollow(value: unknown, path: Path, slices: Slice[]): unknown {
  if (!isContainer(value) || weigh(value, VALUES_PER_SLICE) <= VALUES_PER_SLICE) return value;
  if (Array.isArray(value)) {
    slice(value, path, slices);
    return [];
  }
  const members = Object.entries(value);
  return Object.fromEntries(
    members.map(([key, member]) => [key, hollow(member, [...path, key], slices)]),
  );
}

function slice(list: unknown[], path: Path, slices: Slice[]): void {
  let items: unknown[] = [];
  let room = 0;
  list.forEach((item, index) => {
    const weight = weigh(item, VALUES_PER_SLICE);
    if (weight > room) {
      [items, room] = [[], VALUES_PER_SLICE];
      slices.push({ path, items });
    }
    room -= weight;
    items.push(room < 0 ? hollow(item, [...path, index], slices) : item);
  });
}

function isContainer(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  // The tag, unlike the prototype, is the same for objects of another window.
  return Array.isArray(value) || Object.prototype.toString.call(value) === "[object Object]";
}
