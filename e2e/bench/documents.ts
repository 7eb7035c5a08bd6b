/** Decimal, which keeps 10 MB just under the size at which vanilla-jsoneditor declines to open a text. */
export const MB = 1_000_000;

export const WORDS =
  'amber birch cedar delta ember fjord grove heron inlet juniper kelp larch mörk naïve osprey plume'.split(
    ' ',
  );

/** A linear congruential generator: every run, on every machine, gets the same documents. */
export function seeded(seed: number): (below: number) => number {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

export function fill<T>(length: number, item: (index: number) => T, measure: (item: T) => number): T[] {
  const items: T[] = [];
  for (let total = 0; total < length; total += measure(items[items.length - 1]) + 1)
    items.push(item(items.length));
  return items;
}

function recordTexts(length: number): string[] {
  const pick = seeded(1);
  const words = (count: number) => Array.from({ length: count }, () => WORDS[pick(WORDS.length)]).join(' ');
  const record = (id: number) => ({
    id,
    key: pick(2 ** 32).toString(16) + pick(2 ** 32).toString(16),
    name: words(2),
    active: pick(2) === 0,
    score: pick(100_000) / 100,
    created: new Date(1.7e12 + pick(2 ** 32) * 10).toISOString(),
    parent: pick(3) === 0 ? null : pick(100_000),
    tags: Array.from({ length: pick(5) }, () => words(1)),
    address: {
      street: `${pick(200)} ${words(2)}`,
      city: words(1),
      position: [pick(180_000) / 1000 - 90, pick(360_000) / 1000 - 180],
    },
    items: Array.from({ length: 1 + pick(3) }, () => ({
      sku: `S-${pick(99_999)}`,
      count: pick(20),
      price: pick(9999) / 100,
    })),
    ...(pick(4) === 0 ? { note: `${words(6)}\n"${words(2)}"` } : {}),
  });
  return fill(
    length,
    (id) => JSON.stringify(record(id)),
    (text) => text.length,
  );
}

/** Text as it comes from a file or a paste: one flat string, not a rope. */
export function flat(text: string): string {
  return new TextDecoder().decode(new TextEncoder().encode(text));
}

export function apiRecords(length: number): string {
  return flat(`[${recordTexts(length).join(',')}]`);
}

export function prettyRecords(length: number): string {
  const indented = (text: string) => JSON.stringify(JSON.parse(text), null, 2).replace(/^/gm, '  ');
  const texts = recordTexts(length);
  return flat(
    `[\n${fill(
      length,
      (index) => indented(texts[index]),
      (text) => text.length + 1,
    ).join(',\n')}\n]`,
  );
}

export function jsonLines(length: number): string {
  return flat(recordTexts(length).join('\n'));
}

/** The API records as Python prints them. */
export function pythonRecords(length: number): string {
  const constants: Record<string, string> = {
    true: 'True',
    false: 'False',
    null: 'None',
    ':': ': ',
    ',': ', ',
  };
  const respell = (token: string) => constants[token] ?? `'${token.slice(1, -1).replaceAll('\\"', '"')}'`;
  return flat(apiRecords(length * 0.92).replace(/"(?:[^"\\]|\\.)*"|true|false|null|[:,]/g, respell));
}

export function numericArray(length: number): string {
  const pick = seeded(2);
  return flat(
    `[${fill(
      length,
      () => String(pick(2 ** 30) / 1e5 - 5000),
      (text) => text.length,
    ).join(',')}]`,
  );
}

export function longString(length: number): string {
  const pick = seeded(3);
  return flat(
    JSON.stringify(
      fill(
        length,
        () => WORDS[pick(WORDS.length)] + (pick(12) === 0 ? '\n' : ''),
        (text) => text.length,
      ).join(' '),
    ),
  );
}

/** Towers of 990 levels, side by side. */
export function deepNesting(length: number): string {
  const tower = `${'{"down":['.repeat(494)}[1]${']}'.repeat(494)}`;
  return flat(
    `[${fill(
      length,
      () => tower,
      (text) => text.length,
    ).join(',')}]`,
  );
}

export interface TypedRecord {
  id: bigint;
  name: string;
  created: Date;
  tags: Set<string>;
  score: number;
  visits: { at: Date; pages: number }[];
}

/** Native values, about `length` characters long as plain JSON. */
export function typedRecords(length: number): TypedRecord[] {
  const pick = seeded(4);
  const record = (id: number) => ({
    id: 2n ** 60n + BigInt(id),
    name: WORDS[pick(WORDS.length)],
    created: new Date(1.7e12 + pick(2 ** 32) * 10),
    tags: new Set(Array.from({ length: 1 + pick(4) }, () => WORDS[pick(WORDS.length)])),
    score: pick(100_000) / 100,
    visits: Array.from({ length: pick(3) }, () => ({
      at: new Date(1.7e12 + pick(2 ** 32) * 10),
      pages: pick(40),
    })),
  });
  return fill(length, record, () => 190);
}
