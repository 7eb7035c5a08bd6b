import { str } from '../value/build.ts';
import { isoTime, pad } from '../value/iso.ts';
import { indexOfKey, member } from '../value/members.ts';
import type { CalendarDate, DictValue, Value } from '../value/model.ts';
import { compareCodePoints, shorten } from '../value/strings.ts';
import type { Encoding, WriteRules, Writing } from './engine/encoding.ts';
import { moreArguments } from './engine/library-options.ts';
import { lastKeyWins } from './engine/library-parse.ts';
import { expectString } from './engine/payloads.ts';
import { PYTHON_STYLE, refuseType } from './engine/python-json.ts';
import type { Reader } from './engine/reader.ts';
import { object, type Shape } from './engine/shapes.ts';
import { SKIPKEYS } from './engine/skipped-keys.ts';
import { withObjectHook } from './python/constructors.ts';
import { stdlibRules } from './python/stdlib.ts';
import { unlessNotATime, withTimeSubclasses } from './python/subclasses.ts';

const TAG = '__type__';

/** A prediction tells the tags that were written for instances from a user's own key by this very node. */
const TAG_KEY = str(TAG);

/** The library uses strftime, whose `%Y` has no padding on Linux. */
const dateText = ({ year, month, day }: CalendarDate): string => `${year}-${pad(month)}-${pad(day)}`;

function writeInstance(
  value: Value & { items: Value[] },
  name: string,
  fields: string[],
  writing: Writing,
): Shape {
  const written: number[] = [];
  for (const [index, field] of fields.entries()) {
    if (!field.startsWith('_')) written.push(index);
    else {
      const message = `jsonweb leaves out the attribute "${shorten(field)}", because its name starts with an underscore.`;
      writing.warn(value.items[index], 'dropped-attribute', message);
    }
  }
  written.sort((left, right) => compareCodePoints(fields[left], fields[right]));
  return object(
    [...written.map((index) => str(fields[index])), TAG_KEY],
    [...written.map((index) => value.items[index]), name],
  );
}

const rules: WriteRules = {
  ...stdlibRules(),
  date: dateText,
  datetime: (value, writing) => {
    const lost = [...(value.microsecond ? ['microseconds'] : []), ...(value.zone ? ['offset'] : [])];
    if (lost.length > 0)
      writing.warn(value, 'datetime-cut', `jsonweb writes this datetime without its ${lost.join(' and ')}.`);
    return `${dateText(value)}T${isoTime({ ...value, microsecond: 0, zone: undefined })}`;
  },
  record: (value, writing) => {
    if (value.sort === 'model') return writing.unknown(value, 'all that dir() lists for a pydantic model');
    if (!value.isRegistered)
      writing.assume(value, `${shorten(value.name)} has jsonweb's decorators, without which it is refused`);
    return writeInstance(value, value.name, value.fields, writing);
  },
  instance: withTimeSubclasses((base, value, writing) =>
    base.kind === 'datetime' ? unlessNotATime(base, value, writing) : undefined,
  ),
  custom: (value, writing) => writeInstance(value, value.type.name, value.type.fields, writing),
};

function readInstance(json: DictValue, reader: Reader): Value {
  const { keys, items } = lastKeyWins(json);
  const tag = member(json, TAG);
  const name = expectString(tag, tag && 'items' in tag ? 'TypeError' : 'ObjectNotFoundError');
  const members = new Map(keys.map((key, index) => [expectString(key), items[index]]));
  members.delete(TAG);
  const declared = reader.declared(name);
  const missing = declared?.fields.find((field) => !members.has(field));
  if (missing !== undefined)
    reader.libraryRaises(json, 'ObjectAttributeError', `${name} needs the member "${missing}"`);
  if (reader.predicting && !declared && json.keys[indexOfKey(json, TAG)] !== TAG_KEY)
    reader.libraryRaises(json, 'ObjectNotFoundError', `no class is registered as "${shorten(name)}"`);
  const fields = reader.predicting && declared ? declared.fields : [...members.keys()];
  const held = fields.map((field) => members.get(field) as Value);
  return reader.instance({ name, fields, items: held, isRegistered: true });
}

export const jsonweb: Encoding = {
  id: 'jsonweb',
  label: 'jsonweb',
  summary: 'Instances of registered classes, marked by a __type__ member.',
  role: 'exact',
  library: { name: 'jsonweb', version: '0.8.2', language: 'python', install: 'jsonweb' },
  libraryOptions: SKIPKEYS,
  style: PYTHON_STYLE,
  plan: () => ({ rules, otherwise: refuseType }),
  collision: (value) => (member(value, TAG) ? TAG : undefined),
  // The hook also sees an object that a repeated key then replaces, so the keys are merged only afterwards.
  parser: { keepsDuplicates: true },
  decode: (json, reader) =>
    withObjectHook(json, reader, (value) => {
      const name = member(value, TAG);
      if (!name) return reader.predicting ? lastKeyWins(value) : value;
      return reader.tag(value, name.kind === 'str' ? name.value : TAG, () => readInstance(value, reader));
    }),
  detection: {
    key: (key) => key === TAG,
    object: (value) => {
      const name = member(value, TAG);
      // jsonweb writes no other name that starts with an underscore, and kombu writes this one.
      if (member(value, '__value__')) return undefined;
      // Many home-made encoders use this key too, for lower-case names such as `datetime`.
      return name?.kind === 'str' && /^\p{Lu}[\p{L}\p{N}_]*$/u.test(name.value)
        ? `an object names the class ${shorten(name.value)} in a ${TAG} member`
        : undefined;
    },
  },
  assumes: { registeredClasses: true },
  usage: (types, _, options) => ({
    setup:
      types.length === 0
        ? ['import jsonweb']
        : [
            'import inspect',
            'import jsonweb',
            '',
            '# jsonweb needs this function, which Python 3.11 removed.',
            'inspect.getargspec = inspect.getfullargspec',
            ...types.flatMap(({ name }) => [
              `jsonweb.to_object()(${name})`,
              `jsonweb.from_object()(${name})`,
            ]),
          ],
    write: `jsonweb.dumper(value${moreArguments(SKIPKEYS, options)})`,
    read: 'jsonweb.loader(text)',
  }),
};
