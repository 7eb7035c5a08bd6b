import { dict, float, int, list, make, nullValue, str } from '../../value/build.ts';
import { fromLatin1, toUtf8, uuidDigits } from '../../value/bytes.ts';
import { joinPath, splitPath } from '../../value/file-paths.ts';
import { member } from '../../value/members.ts';
import type { PathValue, Value } from '../../value/model.ts';
import { qualifiedName } from '../../value/type-names.ts';
import { expectBigInt, expectInteger, expectNumber, expectParsed, expectString } from '../engine/payloads.ts';
import { Malformed } from '../engine/reader.ts';
import { array, entries, template } from '../engine/shapes.ts';
import { warnLoss } from '../python/classes.ts';
import { readDecimal, readFractionTerms, readSet } from '../python/constructors.ts';
import { attribute, expectSequence, sequenceOf } from './call-arguments.ts';
import { withLeakedTag, withPrivateNames } from './losses.ts';
import { rule, type Call, type Unpickling } from './rule.ts';
import { constructed, objectTag, splitName, tupleTag } from './tags.ts';

const flatFraction = template('_numerator', '_denominator');
const flatPath = template('_drv', '_root', '_parts');

/** Python before 3.11 reduces a Fraction to its text. */
function readFraction({ args }: Call): Value {
  const [text] = args;
  const terms = text?.kind === 'str' ? /^(-?\d{1,4300})(?:\/(\d{1,4300}))?$/.exec(text.value) : undefined;
  const [top, bottom = int(1)] = terms ? [int(terms[1]), int(terms[2] ?? 1)] : args;
  return readFractionTerms(top, bottom);
}

function readUuid(call: Call): Value {
  const number = attribute(call, 'int');
  const hex = number
    ? str(expectBigInt(number).toString(16).replace('-', '?').padStart(32, '0'), number)
    : attribute(call, 'hex');
  return make('uuid', { text: expectParsed(hex, '32 hex digits', uuidDigits) });
}

function readBytearray({ args: [content, charset], json }: Call, { reader }: Unpickling): Value | undefined {
  if (!content)
    reader.warn(json, 'contents-dropped', 'jsonpickle wrote this bytearray without its contents.');
  if (!content || content.kind === 'bytes')
    return make('bytearray', { data: content?.data ?? new Uint8Array() });
  if (content.kind !== 'str') return undefined;
  const isLatin1 = charset?.kind === 'str' && charset.value === 'latin-1';
  return make('bytearray', { data: (isLatin1 ? fromLatin1 : toUtf8)(content.value) });
}

function readDeque({ args, appended = [] }: Call): Value | undefined {
  const first = args.length > 0 ? sequenceOf(args[0]) : [];
  const maxlen = args.length > 1 && args[1].kind !== 'null' ? { maxlen: expectInteger(args[1]) } : {};
  return first && make('deque', { items: first.concat(appended), ...maxlen });
}

/** Python 2 passes the pairs as an argument. */
function readOrderedDict({ args, pairs = [] }: Call): Value | undefined {
  const first = args.length > 0 ? sequenceOf(args[0]) : [];
  const rows = first?.concat(pairs).map((pair) => {
    if (sequenceOf(pair)?.length !== 2) throw Malformed.expected('a key and a value', pair, 'ValueError');
    return expectSequence(pair);
  });
  return (
    rows &&
    make('dict', {
      keys: rows.map(([key]) => key),
      items: rows.map(([, item]) => item),
      subtype: 'OrderedDict',
    })
  );
}

function readDefaultDict(call: Call, unpickling: Unpickling): Value | undefined {
  const factory = member(call.attributes, 'default_factory') ?? call.args[0];
  const content = call.pairs ? readOrderedDict({ ...call, args: [] }) : call.attributes;
  if (content?.kind !== 'dict') return undefined;
  if (factory && factory.kind !== 'symbol' && factory.kind !== 'null')
    unpickling.reader.warn(
      factory,
      'factory-dropped',
      'This factory is no class or function, so the defaultdict is shown without it.',
    );
  const stays = (_: Value, index: number): boolean => content.items[index] !== factory;
  return {
    ...dict(content.keys.filter(stays), content.items.filter(stays)),
    subtype: 'defaultdict',
    ...(factory?.kind === 'symbol' && { factory: qualifiedName(factory) }),
  };
}

/** `range(3)` and `slice(3)` start from their second field. */
function threeFields(args: Value[], start: Value, step: Value): Value[] {
  if (args.length < 1 || args.length > 3)
    throw new Malformed(`expected 1 to 3 arguments, but found ${args.length}`);
  return args.length === 1 ? [start, args[0], step] : [args[0], args[1], args[2] ?? step];
}

/** Python's own types. The dict classes are written with dicts, and patterns with bson's. */
export const BUILTIN_RULES = [
  rule({
    names: /^(decimal|_pydecimal)\.Decimal$/,
    kind: 'decimal',
    write: ({ text }) => constructed('decimal.Decimal', [text]),
    read: ({ args }) => readDecimal(args[0]),
  }),
  rule({
    names: /^fractions\.Fraction$/,
    kind: 'fraction',
    write: ({ numerator, denominator }) =>
      constructed('fractions.Fraction', [int(numerator), int(denominator)]),
    flat: (value, pickling) =>
      withPrivateNames(value, pickling, flatFraction(int(value.numerator), int(value.denominator))),
    read: readFraction,
  }),
  rule({
    names: /^builtins\.complex$/,
    kind: 'complex',
    write: ({ real, imag }) =>
      objectTag('builtins.complex', [['py/newargs', tupleTag([float(real), float(imag)])]]),
    flat: (value, pickling) =>
      withLeakedTag(
        value,
        pickling,
        entries([['py/newargs', array([float(value.real), float(value.imag)])]]),
      ),
    read: ({ args }) => make('complex', { real: expectNumber(args[0]), imag: expectNumber(args[1]) }),
  }),
  rule({
    names: /^uuid\.UUID$/,
    kind: 'uuid',
    write: ({ text }) => objectTag('uuid.UUID', [['hex', text]]),
    flat: ({ text }) => entries([['hex', text]]),
    read: readUuid,
  }),
  rule({
    names: /^builtins\.bytearray$/,
    kind: 'bytearray',
    write: (value, { writing }) => {
      if (value.data.length > 0)
        warnLoss(value, writing, 'does not write the contents of a bytearray. Use bytes instead.');
      return objectTag('builtins.bytearray');
    },
    read: readBytearray,
  }),
  rule({
    names: /^builtins\.(frozen)?set$/,
    kind: 'frozenset',
    write: ({ items }) => constructed('builtins.frozenset', [list(items)]),
    read: ({ name, args: [items = list([])] }, { reader }) =>
      sequenceOf(items) && readSet(name === 'builtins.set' ? 'set' : 'frozenset', items, reader),
  }),
  rule({
    names: /^collections\.deque$/,
    kind: 'deque',
    write: ({ items, maxlen }) =>
      constructed(
        'collections.deque',
        maxlen === undefined ? [] : [tupleTag([]), maxlen],
        null,
        tupleTag(items),
      ),
    read: readDeque,
  }),
  rule({ names: /^collections\.OrderedDict$/, read: readOrderedDict }),
  rule({ names: /^collections\.defaultdict$/, read: readDefaultDict }),
  rule({
    names: /^collections\.Counter$/,
    read: ({ args: [counts] }) =>
      counts?.kind === 'dict'
        ? make('dict', { keys: counts.keys, items: counts.items, subtype: 'Counter' })
        : undefined,
  }),
  rule({
    names: /^pathlib\.(Pure)?(Posix|Windows)Path$/,
    kind: 'path',
    write: (path) => constructed(`pathlib.${path.className}`, splitPath(path).parts),
    flat: (path, pickling) => {
      const { drive, root, parts } = splitPath(path);
      pickling.writing.assume(
        path,
        'this path has not been printed or hashed, which would add what it caches',
      );
      return withPrivateNames(path, pickling, flatPath(drive, root, array(parts)));
    },
    read: ({ name, args }) =>
      joinPath(
        splitName(name).name as PathValue['className'],
        args.map((part) => expectString(part)),
      ),
  }),
  rule({
    names: /^builtins\.x?range$/,
    kind: 'range',
    write: ({ items }) => constructed('builtins.range', items),
    read: ({ args }) => {
      const items = threeFields(args, int(0), int(1));
      if (items.map((item) => expectBigInt(item))[2] === 0n)
        throw new Malformed('the step is zero', 'ValueError', items[2]);
      return make('range', { items });
    },
  }),
  rule({
    names: /^builtins\.slice$/,
    kind: 'slice',
    write: ({ items }) => constructed('builtins.slice', items),
    read: ({ args }) => make('slice', { items: threeFields(args, nullValue(), nullValue()) }),
  }),
  rule({
    names: /^(re\.Pattern|_sre\.SRE_Pattern)$/,
    read: (call) =>
      make('regex', { pattern: expectString(attribute(call, 'pattern')), flags: '', dialect: 'python' }),
  }),
];
