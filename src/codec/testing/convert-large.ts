// Run by large-values.test.ts in a process with a small heap. Prints the length of each conversion's text.

import { read, write, type EncodingId } from '../index.ts';

/** As a file gives it: one flat string. */
const flat = (text: string): string => new TextDecoder().decode(new TextEncoder().encode(text));

const ROW = "{'id': 1234, 'at': datetime.date(2030, 1, 2), 'total': Decimal('9.50'), 'tags': ['a', 'bc']}, ";

const CASES: Record<string, [text: () => string, encoding: EncodingId]> = {
  records: [() => `[${ROW.repeat(90_000)}]`, 'default-str'],
  bytes: [() => `b'${'\\x00a\\n'.repeat(3_000_000)}'`, 'default-str'],
  text: [() => `'${'é'.repeat(6_000_000)}'`, 'json'],
};

function convert(name: string): number | undefined {
  const [text, encoding] = CASES[name];
  const { value } = read(flat(text()));
  return value && write(value, encoding).text?.length;
}

for (const name of process.argv.slice(2)) console.log(name, convert(name));
