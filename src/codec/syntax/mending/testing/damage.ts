// Generated documents with one edit each, for the test and the benchmark of recovery.

type Data = null | boolean | number | string | Data[] | { [key: string]: Data };
type Random = (below: number) => number;

const KEYS = (
  'id name title status type url tags items user owner meta price total count note created_at updatedAt ' +
  'content-type @context address city lines options enabled path query error message code data results'
).split(' ');
const WORDS = 'oak elm ash pending active Ada Zoë 東京 v2 ok north blue admin 404 true A-17'.split(' ');
const PHRASES = [
  'She said "fine", then left',
  "it's late, isn't it?",
  'https://example.com/a?b=1&c=[2]',
  '2030-01-02T10:00:00Z',
  'Error: expected } at line 3',
  'see [1], [2] and {x}',
  '{"id": 7, "tags": ["a"]}',
  '<a href="/home">Home</a>',
  'C:\\temp\\new',
  'first line\nsecond line',
  'red, green, blue',
  'a 27" screen',
  '12 High Street, Leeds',
  '#ff8800',
  'thanks :)',
  'ada@example.com',
  '',
];

function seeded(seed: number): Random {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

const pick = <T>(random: Random, choices: readonly T[]): T => choices[random(choices.length)];

/** A maker of values of one structure, as the records of one list have. */
function schema(random: Random, depth: number): () => Data {
  const choice = depth === 0 ? 6 + random(4) : random(depth < 3 ? 10 : 6);
  if (choice < 6)
    return pick<() => Data>(random, [
      () => pick(random, WORDS),
      () => pick(random, PHRASES),
      () => (random(4) === 0 ? null : pick(random, PHRASES)),
      () => random(1000),
      () => (random(20000) - 5000) / 100,
      () => random(2) === 0,
    ]);
  if (choice < 8) {
    const item = schema(random, depth + 1);
    return () => Array.from({ length: depth === 0 ? 2 + random(3) : random(5) }, item);
  }
  const members = Array.from(
    { length: 2 + random(4) },
    () => [pick(random, KEYS), schema(random, depth + 1)] as const,
  );
  return () =>
    Object.fromEntries(
      members.flatMap(([key, value], index) => (index > 0 && random(10) === 0 ? [] : [[key, value()]])),
    );
}

interface Style {
  quote: (text: string) => string;
  key?: (text: string) => string;
  words?: Record<string, string>;
  integer?: (value: number) => string;
  indent?: string;
  space: string;
}

const doubleQuoted = (text: string): string => JSON.stringify(text);
const singleQuoted = (text: string): string =>
  text.includes("'") ? doubleQuoted(text) : `'${doubleQuoted(text).slice(1, -1).replaceAll('\\"', '"')}'`;
const PYTHON_WORDS = { true: 'True', false: 'False', null: 'None' };
const shellKey = (text: string): string => (/^\w+$/.test(text) ? text : singleQuoted(text));

export const STYLES = {
  'JSON, compact': { quote: doubleQuoted, space: '' },
  'JSON, on one line': { quote: doubleQuoted, space: ' ' },
  'JSON, indented': { quote: doubleQuoted, space: ' ', indent: '  ' },
  'Python, on one line': { quote: singleQuoted, words: PYTHON_WORDS, space: ' ' },
  'Python, indented': { quote: singleQuoted, words: PYTHON_WORDS, space: ' ', indent: '    ' },
  'Shell, indented': {
    quote: singleQuoted,
    key: shellKey,
    integer: (value) => `Int32(${value})`,
    space: ' ',
    indent: '  ',
  },
} satisfies Record<string, Style>;

/** The text in pieces. Each bracket, comma, colon and delimiting quote is a piece of its own, marked by an array. */
function print(data: Data, style: Style, margin = '\n'): (string | [string])[] {
  const quoted = (text: string): (string | [string])[] =>
    /^["']/.test(text) ? [[text[0]], text.slice(1, -1), [text[0]]] : [text];
  if (typeof data === 'string') return quoted(style.quote(data));
  if (typeof data === 'number' && Number.isInteger(data) && style.integer) return [style.integer(data)];
  if (data === null || typeof data !== 'object') return [style.words?.[String(data)] ?? String(data)];
  const isList = Array.isArray(data);
  const inner = margin + (style.indent ?? '');
  const items = Object.entries(data).flatMap(([key, item], index): (string | [string])[] => [
    ...(index > 0 ? [[','] as [string]] : []),
    style.indent ? inner : index > 0 ? style.space : '',
    ...(isList ? [] : [...quoted((style.key ?? style.quote)(key)), [':'] as [string], style.space]),
    ...print(item, style, inner),
  ]);
  return [
    [isList ? '[' : '{'],
    ...items,
    style.indent && items.length > 0 ? margin : '',
    [isList ? ']' : '}'],
  ];
}

const WRONG: Record<string, string> = {
  '[': '{(',
  '{': '[(',
  ']': '})',
  '}': '])',
  ',': ';:.',
  ':': ';,=',
  '"': "'”`",
  "'": '"’`',
};
const MARKS = { bracket: '[]{}', comma: ',', colon: ':', quote: '"\'' };

export const EDITS = Object.keys(MARKS).flatMap((mark) => [`lost ${mark}`, `wrong ${mark}`]);

export interface Damaged {
  edit: string;
  whole: string;
  text: string;
}

/** `count` cases of each edit, each in a new document, at a place drawn from all that hold such a mark. */
export function damagedDocuments(style: Style, count: number, seed: number): Damaged[] {
  const random = seeded(seed);
  const cases: Damaged[] = [];
  for (const [name, marks] of Object.entries(MARKS)) {
    for (let made = 0; made < count * 2;) {
      const pieces = print(schema(random, 0)(), style);
      const places = [...pieces.keys()].filter(
        (at) => Array.isArray(pieces[at]) && marks.includes(pieces[at][0]),
      );
      if (places.length === 0) continue;
      const place = pick(random, places);
      const isLost = made++ < count;
      const put = isLost ? '' : pick(random, WRONG[pieces[place][0]].split(''));
      const text = pieces.with(place, put).join('');
      cases.push({ edit: `${isLost ? 'lost' : 'wrong'} ${name}`, whole: pieces.join(''), text });
    }
  }
  return cases;
}
