import { make, tuple } from '../../value/build.ts';
import { instanceOf } from '../../value/classes/contents.ts';
import { classRows } from '../../value/classes/table.ts';
import { MAIN, type OpaqueValue, type Span, type Value } from '../../value/model.ts';
import type { Call } from '../constructors/call.ts';
import type { Scanner } from '../scanning/scanner.ts';
import { pythonRepr, pythonStr } from './print.ts';
import { opaqueObject, specimenOf, type Clues } from './unknown-objects.ts';

// Reprs that look like calls, of classes that are known by name, but whose arguments do not tell what they hold.

/** A class that is neither a collection nor a subclass of a built-in type. */
const plainSpecimen = (name: string): Value => make('record', { name, fields: [], items: [] });

const printsItself = (name: string, text: string): Clues => ({ specimen: specimenOf(MAIN, name), str: text });

const AS_LIST = 'Print x.tolist() to see its items.';

const ofAnArray = (name: string): Clues => ({ specimen: specimenOf('numpy', name), advice: AS_LIST });

/** Their insides are not Python's syntax, so each is taken whole. */
const UNPARSED: [RegExp, name: string, clues: (name: string, text: string) => Clues][] = [
  [/F\([a-z_]\w*\)/y, 'F', (name, text) => ({ specimen: plainSpecimen(name), str: text })],
  [/Generator\(\w+\) at 0x[\dA-F]+/y, 'Generator', (name) => ({ specimen: plainSpecimen(name) })],
  [
    /IntervalIndex\(\[[^']{0,9999}dtype='interval\[[^'\n]{1,99}'[^)]{0,200}\)/y,
    'IntervalIndex',
    printsItself,
  ],
  [
    /Interval\(\d{4}-[^'\n]{1,99}, closed='\w+'\)/y,
    'Interval',
    (name) => ({ specimen: plainSpecimen(name) }),
  ],
  [/masked_array\(\s*data=[^=]{1,9999}=[^=]{1,9999}fill_value=[^)]{1,99}\)/y, 'MaskedArray', ofAnArray],
  [
    /Jsonb?\([^\n]{35} \.\.\. \(\d+ chars\)\)/y,
    'Json',
    (name, text) => ({ specimen: plainSpecimen(name), str: text, advice: 'Print x.obj to see all of it.' }),
  ],
];

export const mayBeUnparsed = (name: string): boolean =>
  /^(?:F|Generator|Interval(?:Index)?|masked_array|Jsonb?)$/.test(name);

/** `name` has just been read, from `start`. The scanner stays where it is when the call is none of these. */
export function readUnparsedCall(scanner: Scanner, name: string, start: number): OpaqueValue | undefined {
  if (!mayBeUnparsed(name)) return undefined;
  const end = scanner.at;
  scanner.at = start;
  for (const [pattern, type, clues] of UNPARSED) {
    const text = scanner.takeText(pattern);
    if (text) return opaqueObject(scanner, type, scanner.spanFrom(start), clues(type, text));
  }
  scanner.at = end;
  return undefined;
}

const EXCEPTION_NAME =
  /(?:[a-z\d](?:Error|Exception|Warning)|^[A-Z]+Error|ExceptionGroup|DoesNotExist|Timeout)$/;

function exceptionClues(name: string, items: Value[]): Clues {
  const clues = { specimen: plainSpecimen(name), advice: 'Print str(x) and vars(x) to see what it holds.' };
  // One with several arguments nearly always words them itself.
  if (items.length > 1 || items.some(({ kind }) => kind !== 'str' && kind !== 'int')) return clues;
  const made = instanceOf({ module: MAIN, name }, { fields: [], items });
  const str = classRows.get().exceptionText(made, { repr: pythonRepr, str: pythonStr });
  return { ...clues, str, strAssumes: `${name} has no __str__ of its own` };
}

const BY_NAME: [RegExp, (name: string, text: string) => Clues][] = [
  [
    /^(?:functools\.partial|operator\.\w+getter|relativedelta)$/,
    (name, text) => ({ specimen: plainSpecimen(name), str: text }),
  ],
  [/^(?:[A-Z]\w+Dtype|IPv[46](?:Address|Interface))$/, (name) => ({ specimen: plainSpecimen(name) })],
  [/^(?:np\.)?matrix$/, ofAnArray],
  [/^rec\.array$/, () => ofAnArray('recarray')],
  [/^np\.(?:void|record)$/, (name) => ({ specimen: specimenOf('numpy', name), advice: AS_LIST })],
  // Its repr leaves out its last item.
  [/^uname_result$/, () => ({ specimen: tuple([]), advice: 'Print tuple(x) to see all of it.' })],
];

/** A call that no constructor takes. `isRecursive` says that something inside it refers back to it. */
export function valueOfUnreadCall(call: Call, isRecursive: boolean): OpaqueValue | undefined {
  const { name: path, items, keywords, scanner } = call;
  if (isRecursive) return undefined;
  const name = path.slice(path.lastIndexOf('.') + 1);
  const at: Span = { start: call.start, end: call.end };
  if (keywords.length === 0 && EXCEPTION_NAME.test(name))
    return opaqueObject(scanner, name, at, exceptionClues(name, items));
  const clues = BY_NAME.find(([pattern]) => pattern.test(path))?.[1];
  return clues && opaqueObject(scanner, name, at, clues(name, scanner.text.slice(at.start, at.end)));
}
