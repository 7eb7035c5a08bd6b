import { read, write } from '../../../src/codec/index.ts';
import { cellAt, cellCount } from '../../../src/codec/value/arrays.ts';
import { int, list, str } from '../../../src/codec/value/build.ts';
import type { EncodingId } from '../../../src/codec/value/ids.ts';
import type { Value } from '../../../src/codec/value/model.ts';
import { firstChange, guarded, valueOf } from '../cases.ts';
import type { Check } from '../check.ts';

/** An array or a table as a real library wrote it. */
interface Stored {
  form: string;
  encoding: EncodingId;
  /** Whether this is the form that our writer gives. */
  isDefault: boolean;
  text: string;
  /** Its parts, as Python source. */
  meaning: string;
}

function partsOf(value: Value): Value {
  if (value.kind === 'dataframe' || value.kind === 'series') return list(value.items);
  if (value.kind !== 'ndarray') return value;
  const cells = Array.from({ length: cellCount(value.shape) }, (_, index) => cellAt(value, index));
  return list([str(value.dtype), list(value.shape.map((size) => int(size))), list(cells)]);
}

const changeFrom = (meaning: string, parts: Value) =>
  firstChange(valueOf({ source: meaning, links: [] }), parts);

/** Reads the text by detection alone, and writes its value again. */
function reopen(theirs: Stored): { fault?: string; text?: string } {
  const { value, encoding, problems } = read(theirs.text);
  const error = problems.find(({ severity }) => severity === 'error');
  if (error || !value) return { fault: `we do not read it: ${error?.message}` };
  if (encoding !== theirs.encoding) return { fault: `we detect ${encoding}` };
  const change = changeFrom(theirs.meaning, partsOf(value));
  if (change) return { fault: `we read it differently, at ${change}` };
  const { text } = write(value, theirs.encoding);
  return theirs.isDefault && text !== theirs.text ? { fault: `ours   ${text}` } : { text };
}

/** Every dtype, byte order and memory order, compact arrays, views and pandas, there and back. */
export const arrays: Check = {
  name: 'arrays',
  releases: ['legacy'],
  run({ python, count, seed, wants, record }) {
    if (!wants('arrays')) return;
    const args = ['--count', String(count), '--seed', String(seed)];
    const cases = python.lines<Stored>('arrays.py', args);
    const texts = cases.map(() => '');
    const faults = cases.map((theirs, index) =>
      guarded(() => {
        const { fault, text = '' } = reopen(theirs);
        if (!theirs.isDefault) texts[index] = text;
        return fault;
      }),
    );
    // Where our text is another form than theirs, the library must still read the same value from it.
    const backs = python.lines<string | null>('arrays.py', [...args, '--verify'], `${texts.join('\n')}\n`);
    for (const [index, theirs] of cases.entries()) {
      const back = backs[index];
      const misread = back ? `they read our text as ${back}\nours   ${texts[index]}` : undefined;
      const fault = faults[index] ?? misread;
      record(
        `${theirs.form} #${index}`,
        fault && `${fault}\nmeans  ${theirs.meaning}\ntheirs ${theirs.text}`,
      );
    }
    console.log(
      `${'arrays'.padEnd(24)}${cases.length} in ${new Set(cases.map(({ form }) => form)).size} forms`,
    );
  },
};
