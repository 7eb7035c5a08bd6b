import { float } from '../../value/build.ts';
import { ownIsoformat } from '../../value/classes/questions.ts';
import { fieldsAsDict } from '../../value/custom-types.ts';
import { isoDateTime } from '../../value/iso.ts';
import type { StrValue, Value } from '../../value/model.ts';
import { preview } from '../../value/preview.ts';
import { shorten } from '../../value/strings.ts';
import { isJsonType } from '../../value/type-names.ts';
import { transformGraph } from '../../value/walk.ts';
import type { Encoding, WriteRule, WriteRules, Writing } from '../engine/encoding.ts';
import { pythonNumber } from '../engine/library-parse.ts';
import { PYTHON_STYLE, refuseType } from '../engine/python-json.ts';
import { Malformed, type Reader } from '../engine/reader.ts';
import { array } from '../engine/shapes.ts';
import { stdlibRules } from '../python/stdlib.ts';
import { withTimeSubclasses, writeDictSubclass } from '../python/subclasses.ts';
import {
  hasUnreadableOffset,
  readLiteral,
  readRange,
  TEMPORAL,
  writeLiteral,
  writeRange,
} from './literals.ts';
import { feelUsage } from './usage.ts';

const OPENING = '@"';

function contentOf(text: string): string | undefined {
  return text.length > 2 && text.startsWith(OPENING) && text.endsWith('"') ? text.slice(2, -1) : undefined;
}

function readContent(content: string, asLibrary: boolean): Value | 'invalid' | undefined {
  const text = content.trim();
  return readLiteral(text, asLibrary) ?? readRange(text, asLibrary);
}

function warnOfLoss(value: Value, writing: Writing): void {
  if (hasUnreadableOffset(value))
    writing.warn(value, 'unreadable-offset', 'FEEL has no such offset, so this comes back as a string.');
  if (value.kind !== 'timedelta') return;
  const back = readLiteral(writeLiteral(value) ?? '', true);
  if (typeof back === 'object' && preview(back) !== preview(value))
    writing.warn(
      value,
      'duration-cut',
      `pySFeel cuts durations to milliseconds: this comes back as ${preview(back)}.`,
    );
}

const writeTemporal: WriteRule = (value, writing) => {
  warnOfLoss(value, writing);
  return `${OPENING}${writeLiteral(value)}"`;
};

const writeSequence: WriteRule<'tuple' | 'namedtuple' | 'interval'> = ({ items }, writing) => {
  const range = writeRange(items);
  if (!range) return array(items);
  for (const item of items) warnOfLoss(item, writing);
  return `${OPENING}${range}"`;
};

const writeOtherSubclass = withTimeSubclasses((base, value) => {
  const text = ownIsoformat(value);
  return text && base.kind === 'datetime' && text !== isoDateTime(base) ? `${OPENING}${text}"` : base;
});

const rules: WriteRules = {
  ...stdlibRules(),
  ...Object.fromEntries(TEMPORAL.map(({ kind }) => [kind, writeTemporal])),
  tuple: writeSequence,
  namedtuple: writeSequence,
  interval: writeSequence,
  instance: (value, writing) => writeDictSubclass(value, writing) ?? writeOtherSubclass(value, writing),
  custom: (value) => fieldsAsDict(value),
  str: (value, writing) => {
    if (contentOf(value.value)) {
      const message =
        'This string is not escaped, so pySFeel evaluates it as FEEL when reading, if it parses.';
      writing.warn(value, 'tag-collision', message);
    }
    return value;
  },
};

function readString(json: StrValue, reader: Reader): Value {
  const content = contentOf(json.value);
  if (content === undefined) return json;
  const label = `${OPENING}${shorten(content, 40)}"`;
  const value = readContent(content, reader.predicting);
  if (!value) return reader.kept(json, label, 'It is not a FEEL literal or range, so it stays a string.');
  if (value !== 'invalid') return reader.resolved(json, label, value);
  return reader.failed(json, label, new Malformed('there is no such date, time, zone or duration'));
}

export const feel: Encoding = {
  id: 'feel',
  label: 'FEEL strings',
  summary: 'Dates, durations and ranges inside @"…" strings, as DMN decision services exchange them.',
  role: 'exact',
  library: {
    name: 'pySFeel',
    version: '1.4.2',
    language: 'python',
    install: 'pySFeel',
    runsCode: 'evaluates any FEEL expression in the text',
  },
  style: PYTHON_STYLE,
  plan: () => ({ rules, otherwise: refuseType, cycleException: 'RecursionError' }),
  // FEEL has one type of number.
  parser: {
    number: (number) => (number.kind === 'int' ? float(Number(number.text), number) : pythonNumber(number)),
  },
  decode: (json, reader) =>
    transformGraph(json, (value) => (value.kind === 'str' ? readString(value, reader) : value)),
  detection: {
    string: (text) => {
      const value = readContent(contentOf(text) ?? '', false);
      return typeof value === 'object' && !isJsonType(value)
        ? `a string holds the FEEL literal ${shorten(text)}`
        : undefined;
    },
  },
  usage: feelUsage,
};
