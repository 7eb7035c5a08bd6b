import { float, make, str, tuple } from '../../value/build.ts';
import { fromBase64 } from '../../value/bytes.ts';
import { parseIsoDate, parseIsoDateTime } from '../../value/iso.ts';
import type { Span, Value } from '../../value/model.ts';
import { plainScalar } from './scalars.ts';

/** Gets a scalar as its text, or a collection. Gives nothing when the tag does not fit. */
type TagRule = (value: Value) => Value | undefined;

const ofText =
  (build: (text: string, at: Span) => Value | undefined): TagRule =>
  (value) =>
    value.kind === 'str' ? build(value.value, value) : undefined;

const spelledAs = (kind: Value['kind']): TagRule =>
  ofText((text, at) =>
    [plainScalar(text, '1.2', at), plainScalar(text, '1.1', at)].find((value) => value.kind === kind),
  );

const already =
  (kind: Value['kind']): TagRule =>
  (value) =>
    value.kind === kind ? value : undefined;

function timestamp(text: string, at: Span): Value | undefined {
  const date = parseIsoDate(text);
  const time = parseIsoDateTime(text);
  return date ? make('date', date, at) : time && make('datetime', time, at);
}

/** By what follows `!!`. A tag is data: nothing that it names is ever built or run. */
export const TAG_RULES: ReadonlyMap<string, TagRule> = new Map<string, TagRule>([
  ['str', ofText(str)],
  ['null', spelledAs('null')],
  ['bool', spelledAs('bool')],
  ['int', spelledAs('int')],
  [
    'float',
    (value) => {
      const whole = spelledAs('int')(value);
      return whole?.kind === 'int' ? float(`${whole.text}.0`, value) : spelledAs('float')(value);
    },
  ],
  ['map', already('dict')],
  ['seq', already('list')],
  ['omap', already('list')],
  ['pairs', already('list')],
  ['set', (value) => (value.kind === 'dict' ? make('set', { items: value.keys }, value) : undefined)],
  ['timestamp', ofText(timestamp)],
  [
    'binary',
    ofText((text, at) => {
      const data = fromBase64(text.replace(/\s+/g, ''));
      return data && make('bytes', { data }, at);
    }),
  ],
  ['python/tuple', (value) => (value.kind === 'list' ? tuple(value.items, value) : undefined)],
]);
