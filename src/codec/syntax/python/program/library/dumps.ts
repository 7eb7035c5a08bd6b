import type { DumpsCall } from '../../../../value/assumptions.ts';
import { bool, float, list, str } from '../../../../value/build.ts';
import type { EncodingId } from '../../../../value/ids.ts';
import type { Value } from '../../../../value/model.ts';
import { floatRepr } from '../../../../value/numbers.ts';
import { transform } from '../../../../value/walk.ts';
import { sole } from '../../../constructors/call.ts';
import { asStandIn, giveUp } from '../../../folding/fold.ts';
import { parseValidJson } from '../../../json/strict-parser.ts';
import { printJson } from '../../../print-json.ts';
import { entriesOf, newDict } from '../objects/keys.ts';
import { snapshot } from '../objects/presenting.ts';
import { rowOf, unsupported, type Builtin, type Invocation, type Runtime } from '../objects/runtime.ts';
import { each, keywordsOf, positional, type Module } from './row.ts';

// The calls that write JSON. Their argument is the program's value, and they say which encoding to show.

const WRITERS: Partial<Record<EncodingId, string>> = {
  json: 'json.dumps json.dump',
  orjson: 'orjson.dumps',
  jsonpickle: 'jsonpickle.encode jsonpickle.dumps',
  'json-tricks': 'json_tricks.dumps json_tricks.dump json_tricks.np.dumps json_tricks.nonp.dumps',
  jsonplus: 'jsonplus.dumps jsonplus.dump jsonplus.pretty',
  'ejson-relaxed': 'json_util.dumps bson.json_util.dumps',
  flask: 'flask.jsonify jsonify flask.json.dumps flask.json.jsonify',
  django: 'JsonResponse django.http.JsonResponse',
  kombu: 'kombu.utils.json.dumps',
  pydantic: 'pydantic_core.to_json',
  'superjson-py': 'superjson.json.dumps',
  jsonlib: 'jsonlib.write jsonlib.dumps',
  jsonlib2: 'jsonlib2.write jsonlib2.dumps',
  geojson: 'geojson.dumps',
};

/** Arguments that make a library's call another encoding's, by the last word of their source. */
const VARIANTS: Record<string, EncodingId> = {
  'json default=str': 'default-str',
  'json default=vars': 'default-vars',
  'json cls=DjangoJSONEncoder': 'django',
  'json default=json_util.default': 'ejson-relaxed',
  'jsonpickle unpicklable=False': 'jsonpickle-plain',
  'json-tricks primitives=True': 'json-tricks-primitives',
  'jsonplus exact=False': 'jsonplus-compat',
  'ejson-relaxed json_options=CANONICAL_JSON_OPTIONS': 'ejson-canonical',
  'ejson-relaxed json_options=RELAXED_JSON_OPTIONS': 'ejson-relaxed',
  'django safe=False': 'django',
};

const SWITCHES = ['sort_keys', 'ensure_ascii', 'allow_nan'];

/** The functions that the program defines as no more than `str` or `vars`. */
export const synonyms = new WeakMap<Value, string>();

function spellingOf(run: Runtime, value: Value): string {
  if (value.kind === 'bool') return value.value ? 'True' : 'False';
  const path = synonyms.get(value) ?? run.paths.get(value) ?? '';
  return /(?:json_util\.(?=[a-z]))?\w*$/.exec(path)?.[0] ?? '';
}

/** Takes one keyword argument into the call, and gives whether anything stands for it. */
function follow(run: Runtime, call: DumpsCall, library: EncodingId, name: string, value: Value): boolean {
  const variant = rowOf(VARIANTS, `${library} ${name}=${spellingOf(run, value)}`);
  const flags = value.kind === 'opaque' ? run.paths.get(value)?.match(/OPT_\w+/g) : undefined;
  if (variant) call.encoding = variant;
  else if (value.kind === 'null' || name === 'fp') return true;
  else if (SWITCHES.includes(name) && value.kind === 'bool') call.switches[name] = value.value;
  else if (name === 'indent' && value.kind === 'int' && Number(value.text) > 0)
    call.layout = Number(value.text);
  else if (name === 'indent' && value.kind === 'str' && value.value === '\t') call.layout = 'tab';
  else if (name === 'separators' && 'items' in value) {
    const marks = value.items.map((item) => (item.kind === 'str' ? item.value : '')).join('');
    if (marks === ',:' && !call.layout) call.layout = 'compact';
    else return marks === (call.layout ? ',: ' : ', : ');
  } else if (flags) call.library[name] = flags;
  else if (value.kind === 'bool') call.library[name] = value.value;
  else if (name === 'properties' && value.kind === 'dict')
    return entriesOf(value).every(
      ([key, item]) => key.kind === 'str' && follow(run, call, library, key.value, item),
    );
  else return false;
  return true;
}

const JSON_KINDS = new Set(['null', 'bool', 'int', 'float', 'str', 'list', 'dict']);

/** The text of a plain `json.dumps`, for a program that goes on to use it. */
function plainText(run: Runtime, value: Value): Value | undefined {
  const inner = [...run.reachable([value])];
  const isPlain = (one: Value): boolean =>
    JSON_KINDS.has(one.kind) && (one.kind !== 'dict' || one.keys.every(({ kind }) => kind === 'str'));
  if (!inner.every(isPlain)) return undefined;
  const json = transform(value, (one) =>
    one.kind === 'float' && /\d/.test(one.text) ? float(floatRepr(Number(one.text))) : one,
  );
  const text = printJson(json, { comma: ', ', colon: ': ', asciiOnly: true });
  run.grow(text.length);
  return inner.some(({ standIn }) => standIn) ? asStandIn(str(text)) : str(text);
}

export function dump(
  invocation: Invocation,
  library: EncodingId,
  object: Value,
  named: Map<string, Value>,
): Value {
  const { run, start, end } = invocation;
  const call: DumpsCall = { encoding: library, switches: {}, library: {} };
  const indentFirst = [...named].sort(
    ([left], [right]) => Number(right === 'indent') - Number(left === 'indent'),
  );
  const ignored = indentFirst.flatMap(([name, value]) =>
    follow(run, call, library, name, value) ? [] : name,
  );
  const value = snapshot(run, object);
  run.dumped = { start, end, value, call, ignored };
  const text = library === 'json' && named.size === 0 ? plainText(run, value) : undefined;
  return text ?? run.unknown(invocation, 'it is the text that a library writes', { name: 'str' });
}

const writer =
  (library: EncodingId): Builtin =>
  (call) => {
    const named = keywordsOf(call);
    const [first = named.get('obj'), second] = positional(call);
    named.delete('obj');
    if (library === 'flask' && (!first || second)) {
      const members = [...named].map(([name, item]) => [str(name), item]);
      return dump(call, library, first ? list(call.items) : newDict(call.run, members), new Map());
    }
    if (library === 'orjson' && second) named.set('default', second);
    return dump(call, library, first ?? unsupported(), named);
  };

/** requests writes its `json=` argument with the standard library, and refuses NaN. */
function request(call: Invocation): Value {
  const body = keywordsOf(call).get('json');
  if (body) dump(call, 'json', body, new Map([['allow_nan', bool(false)]]));
  return giveUp('nothing is fetched');
}

function loads(call: Invocation): Value {
  const { run } = call;
  const source = sole(call, 's');
  const text = source.kind === 'str' ? source.value : unsupported();
  run.growItems(text.length >> 2);
  return transform(parseValidJson(text) ?? unsupported(), (parsed) => {
    const at = { start: call.start, end: call.end };
    if (parsed.kind === 'dict')
      return {
        ...newDict(
          run,
          entriesOf(parsed).map(([key, item]) => [{ ...key, ...at }, item]),
        ),
        ...at,
      };
    if (parsed.kind === 'int' && parsed.text === '-0') return { ...parsed, text: '0', ...at };
    return parsed.kind === 'float' ? float(Number(parsed.text), at) : { ...parsed, ...at };
  });
}

export const JSON_FUNCTIONS: Module = {
  computes: each('json.loads orjson.loads', () => loads),
  moves: Object.assign(
    each('requests.post requests.put requests.patch', () => request),
    ...Object.entries(WRITERS).map(([library, paths]) => each(paths, () => writer(library as EncodingId))),
  ) as Record<string, Builtin>,
};
