import { takeTrip } from '../../../src/codec/diff/verdict.ts';
import { encodingById } from '../../../src/codec/encodings/registry.ts';
import type { Releases } from '../../../src/codec/encodings/releases.ts';
import { read, write } from '../../../src/codec/index.ts';
import { cellAt, cellCount } from '../../../src/codec/value/arrays.ts';
import { int, list, str } from '../../../src/codec/value/build.ts';
import type { EncodingId } from '../../../src/codec/value/ids.ts';
import type { Value } from '../../../src/codec/value/model.ts';
import { isError } from '../../../src/codec/value/problems.ts';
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

const changeFrom = (meaning: string, parts: Value) => firstChange(valueOf(meaning), parts);

/** Reads the text by detection alone, and writes its value again. */
function reopen(theirs: Stored, releases: Releases): { fault?: string; text?: string; raises?: string } {
  const { value, encoding, problems } = read(theirs.text);
  const error = problems.find(isError);
  if (error || !value) return { fault: `we do not read it: ${error?.message}` };
  if (encoding !== theirs.encoding) return { fault: `we detect ${encoding}` };
  const change = changeFrom(theirs.meaning, partsOf(value));
  if (change) return { fault: `we read it differently, at ${change}` };
  const { text } = write(value, theirs.encoding, { releases });
  const { raised } = takeTrip(value, encodingById(theirs.encoding)!, { releases });
  return theirs.isDefault && text !== theirs.text
    ? { fault: `ours   ${text}` }
    : { text, raises: raised && `raises ${raised.exception}` };
}

/** Every dtype, byte order and memory order, compact arrays, views and pandas, there and back. */
export const arrays: Check = {
  name: 'arrays',
  releases: ['legacy', 'current'],
  run({ releases, python, count, seed, wants, record, excuse, summarise }) {
    if (!wants('arrays')) return;
    const args = ['--count', String(count), '--seed', String(seed)];
    const cases = python.lines<Stored>('arrays.py', args);
    const texts = cases.map(() => '');
    const predicted: (string | undefined)[] = [];
    const faults = cases.map((theirs, index) =>
      guarded(() => {
        const { fault, text = '', raises } = reopen(theirs, releases);
        if (!theirs.isDefault) [texts[index], predicted[index]] = [text, raises];
        return fault;
      }),
    );
    // Where our text is another form than theirs, the library must read the same value from it, or raise as predicted.
    const backs = python.lines<string | null>('arrays.py', [...args, '--verify'], `${texts.join('\n')}\n`);
    for (const [index, theirs] of cases.entries()) {
      if (!theirs.isDefault)
        excuse('not compared: the bytes of an array in a form that we only read; the library reads ours');
      const back = backs[index] ?? undefined;
      const misread =
        back !== predicted[index]
          ? `on our text they give ${back ?? 'the value'}; we predict ${predicted[index] ?? 'the value'}\nours   ${texts[index]}`
          : undefined;
      const fault = faults[index] ?? misread;
      record(
        `${theirs.form} #${index}`,
        fault && `${fault}\nmeans  ${theirs.meaning}\ntheirs ${theirs.text}`,
      );
    }
    summarise('arrays', `${cases.length} in ${new Set(cases.map(({ form }) => form)).size} forms`);
  },
};
