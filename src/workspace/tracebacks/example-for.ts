import type { EncodingId } from '../../codec/value/ids.ts';
import { documentOf, type Example } from '../examples/example.ts';
import { failureIn, type Failure } from './failure.ts';
import { SPECIMENS, WRITTEN_TODAY } from './specimens.ts';

interface Sample {
  title: string;
  point: string;
  text: string;
}

const OWN_VALUE = 'For advice on your own data, paste what `print(repr(value))` shows.';

const dictWith = (member: string): string => `{\n  'id': 7,\n  ${member},\n}`;

/** Why such a thing is in the data at all, where the usual cause is a slip. */
const SLIPS: readonly [RegExp, string][] = [
  [/^(?:function|method|builtin_function_or_method)$/, 'Most often a call lacks its `()`.'],
  [/^coroutine$/, 'Most often a call lacks its `await`.'],
];

function typeSample(type: string): Sample {
  const title = `${type} is not JSON serializable`;
  const known = SPECIMENS.get(type);
  const slip = SLIPS.find(([types]) => types.test(type))?.[1];
  if (known)
    return {
      title,
      point: `Your traceback holds no data, so this is an example with that type. ${slip ?? OWN_VALUE}`,
      text: dictWith(`'${known[0]}': ${known[1]}`),
    };
  return {
    title,
    point: `Your traceback does not tell what \`${type}\` holds, so a plain class with made-up attributes stands in for it. ${OWN_VALUE}`,
    text: `class ${type}:\n    def __init__(self, id, name):\n        self.id = id\n        self.name = name\n\n{'item': ${type}(7, 'Ann')}`,
  };
}

/** Only these can be keys. A tuple stands in for any other. */
const HASHABLE =
  /^(?:tuple|u?int\d*|float32|bool_?|date(?:time)?|time|Timestamp|Decimal|UUID|bytes|frozenset|ObjectId|PosixPath)$/;

function keySample(type = 'tuple'): Sample {
  const isShown = HASHABLE.test(type) && SPECIMENS.has(type);
  return {
    title: 'A key that JSON cannot hold',
    point: `JSON’s keys are strings, and no \`default\` function is asked about a key. This is an example with ${isShown ? `\`${type}\`` : 'a tuple'} as one. ${OWN_VALUE}`,
    text: dictWith(`'counts': {${SPECIMENS.get(isShown ? type : 'tuple')?.[1]}: 12}`),
  };
}

const CYCLE = {
  title: 'A value that contains itself',
  point:
    'JSON is a tree, so it cannot hold a reference back to something around it. This is an example with one.',
};

function sampleFor({ cause, type, library }: Failure): Sample {
  if (library === 'json-stringify')
    return cause === 'cycle'
      ? {
          ...CYCLE,
          text: 'const order = { id: 7, lines: [] };\norder.lines.push({ order });\n\nJSON.stringify(order);',
        }
      : {
          title: 'JSON.stringify refuses a BigInt',
          point:
            'Your error holds no data, so this is an example with one. For advice on your own, paste what `console.log` shows.',
          text: 'JSON.stringify({ id: 9007199254740993n });',
        };
  if (cause === 'cycle') return { ...CYCLE, text: dictWith("'lines': [{'siblings': [...]}]") };
  if (cause === 'key') return keySample(type);
  if (cause === 'type') return typeSample(type ?? 'Item');
  return {
    title: 'NaN is not JSON',
    point: `JSON has no NaN or Infinity, so a call with \`allow_nan=False\` refuses them. This is an example with one. ${OWN_VALUE}`,
    text: "import json\n\njson.dumps({'id': 7, 'loss': float('nan')}, allow_nan=False)",
  };
}

function panesFor({ cause, type = '', library }: Failure): Partial<Record<'exact' | 'compat', EncodingId>> {
  // That example's own call sets the pane.
  if (cause === 'nan') return {};
  if (cause === 'type' && WRITTEN_TODAY[library]?.test(type)) return { compat: 'json' };
  return library === 'kombu' ? { exact: library, compat: 'json' } : { compat: library };
}

/** An example that fails as this traceback or error did, in the same library. */
export function exampleFor(traceback: string): Example | undefined {
  const failure = failureIn(traceback);
  if (!failure) return undefined;
  const { title, point, text } = sampleFor(failure);
  return { id: 'traceback', title, point, topics: [], document: documentOf(text, panesFor(failure)) };
}
