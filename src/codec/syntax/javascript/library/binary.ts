import { TYPED_ARRAYS } from '../../../value/arrays.ts';
import { fromBase64, fromHex, fromLatin1, toBase64, toHex, toUtf8 } from '../../../value/bytes.ts';
import { jsBytes, jsTypedArray } from '../../../value/javascript.ts';
import type { NumericCells, Value, ValueOf } from '../../../value/model.ts';
import { giveUp } from '../../folding/fold.ts';
import { integerIn, iterate, natively, nodeOf, primitiveOf, textOf } from '../fold/conversions.ts';
import { isPrimitive, throws } from '../fold/heap.ts';
import type { Runtime } from '../fold/runtime.ts';
import { isGiven, orUndefined, table, type BuiltIn, type Method } from './built-in.ts';

type CellsClass = new (source: unknown, offset?: number, length?: number) => NumericCells;

const DECODERS = table<(text: string) => Uint8Array | undefined>({
  utf8: toUtf8,
  'utf-8': toUtf8,
  hex: fromHex,
  base64: fromBase64,
  latin1: fromLatin1,
  binary: fromLatin1,
  ascii: fromLatin1,
});
const fromUtf8 = (data: Uint8Array): string => new TextDecoder('utf-8', { ignoreBOM: true }).decode(data);
const ENCODERS = table<(data: Uint8Array) => string>({
  utf8: fromUtf8,
  'utf-8': fromUtf8,
  hex: toHex,
  base64: toBase64,
});

const encodingIn = (run: Runtime, input: Value | undefined): string =>
  isGiven(input) ? textOf(run, input).toLowerCase() : 'utf8';

function lengthIn(run: Runtime, input: Value | undefined, bytesEach = 1): number {
  const length = integerIn(run, input) ?? 0;
  if (length < 0) throws('RangeError', 'a length cannot be negative');
  run.grow(length * bytesEach);
  return length;
}

const isArrayBuffer = (value: Value | undefined): value is ValueOf<'bytes'> =>
  value?.kind === 'bytes' && value.className === 'ArrayBuffer';

function cellsOf(run: Runtime, Class: CellsClass, items: Value[]): NumericCells {
  const cells = items.map((item) => primitiveOf(run, item, 'number'));
  return natively(() => new Class(cells));
}

function typedArrayRows(name: string, Class: CellsClass): [BuiltIn, Record<string, BuiltIn>] {
  const of: BuiltIn = (run, items) => jsTypedArray(name, cellsOf(run, Class, items), run.at);
  const from: BuiltIn = (run, [source, ...rest]) =>
    rest.length > 0
      ? giveUp(`${name} is followed only with one argument`)
      : of(run, iterate(run, orUndefined(run, source)));
  const construct: BuiltIn = (run, inputs) => {
    const [source, ...range] = inputs;
    const [offset, length] = range.map((input) => integerIn(run, input));
    if (isArrayBuffer(source))
      return jsTypedArray(
        name,
        natively(() => new Class(source.data.buffer, offset, length)),
        run.at,
      );
    return !source || isPrimitive(source)
      ? jsTypedArray(name, new Class(lengthIn(run, source, 8)), run.at)
      : from(run, inputs);
  };
  return [construct, { [`${name}.of`]: of, [`${name}.from`]: from }];
}

const TYPED = [...TYPED_ARRAYS].map(
  ([name, { Class }]) => [name, ...typedArrayRows(name, Class as CellsClass)] as const,
);

const bufferFrom: BuiltIn = (run, [given, encoding]) => {
  const source = run.inspect(orUndefined(run, given));
  if (source.kind !== 'str') {
    const data =
      isArrayBuffer(source) && !encoding
        ? source.data
        : (cellsOf(run, Uint8Array as CellsClass, iterate(run, source)) as Uint8Array);
    return jsBytes('Buffer', data, run.at);
  }
  run.grow(source.value.length);
  const data = DECODERS.get(encodingIn(run, encoding))?.(source.value);
  return jsBytes('Buffer', data ?? giveUp('the text is not in an encoding that is followed'), run.at);
};

export const BINARY_CONSTRUCTORS: Record<string, BuiltIn> = {
  ...Object.fromEntries(TYPED.map(([name, construct]) => [name, construct])),
  ArrayBuffer: (run, [length]) => jsBytes('ArrayBuffer', new Uint8Array(lengthIn(run, length)), run.at),
  DataView(run, [buffer, offset, length]) {
    if (!isArrayBuffer(buffer))
      return giveUp(buffer?.kind === 'opaque' ? buffer : 'a DataView needs an ArrayBuffer');
    const [from, size] = [integerIn(run, offset), integerIn(run, length)];
    return jsBytes(
      'DataView',
      natively(() => new Uint8Array(buffer.data.buffer, from, size)),
      run.at,
    );
  },
};

export const BINARY_FUNCTIONS: Record<string, BuiltIn> = {
  ...Object.fromEntries(TYPED.flatMap(([, , functions]) => Object.entries(functions))),
  'Buffer.from': bufferFrom,
  'Buffer.alloc'(run, [length, fill]) {
    if (isGiven(fill) && fill.kind !== 'int')
      giveUp('a Buffer is followed only when it is filled with a number');
    return jsBytes('Buffer', new Uint8Array(lengthIn(run, length)).fill(integerIn(run, fill) ?? 0), run.at);
  },
};

export const BUFFER_METHODS = table<Method<ValueOf<'bytes'>>>({
  toString(run: Runtime, [encoding, ...range]: Value[], self: ValueOf<'bytes'>) {
    const encode = range.length === 0 && ENCODERS.get(encodingIn(run, encoding));
    return encode ? nodeOf(run, encode(run.inspect(self).data)) : giveUp('this encoding is not followed');
  },
});

const cut =
  (name: 'slice' | 'subarray'): Method<ValueOf<'ndarray'>> =>
  (run, [start, end], self) => {
    const cells = run.inspect(self).cells as NumericCells;
    run.grow(cells.byteLength);
    return jsTypedArray(
      self.typedArray ?? '',
      cells[name](integerIn(run, start), integerIn(run, end)),
      run.at,
    );
  };

export const TYPED_ARRAY_METHODS = table({ slice: cut('slice'), subarray: cut('subarray') });

export const encodeText: BuiltIn = (run, [text]) => {
  const source = isGiven(text) ? textOf(run, text) : '';
  run.grow(source.length);
  return jsTypedArray('Uint8Array', toUtf8(source), run.at);
};
