import { bool, dictOf, float, int, list, make, str, tuple } from '../../../../value/build.ts';
import { dashedUuid, toUtf8 } from '../../../../value/bytes.ts';
import { isoDate, isoDateTime, parseIsoDate, parseIsoDateTime } from '../../../../value/iso.ts';
import type { Value } from '../../../../value/model.ts';
import { asText, sole } from '../../../constructors/call.ts';
import { asStandIn, giveUp } from '../../../folding/fold.ts';
import { SCALARS } from '../../constructors/scalars.ts';
import { dump } from '../library/dumps.ts';
import { given, keywordsOf } from '../library/row.ts';
import { deepCopy, shallowCopy } from '../objects/copying.ts';
import { entriesOf, newDict, newSet } from '../objects/keys.ts';
import { equal, iterate, known } from '../objects/protocols.ts';
import { raise, rowOf, unsupported, type Invocation, type Runtime } from '../objects/runtime.ts';
import { isSet, type Annotation, type Field, type UserClass } from '../objects/user-class.ts';
import { storeAttribute } from './attributes.ts';
import { addMethod, fallbackOf, newInstance } from './records.ts';

// pydantic 2's models: the coercions whose result is plain, and nothing for any other.

/** Gives nothing where pydantic refuses the value, or does more than is known here. */
type Coercion = (value: Value, run: Runtime, parameters: Annotation[]) => Value | undefined;

const exactly =
  (kind: string): Coercion =>
  (value) =>
    value.kind === kind ? value : undefined;

function parsed(
  kind: string,
  pattern: RegExp,
  parse: (text: string, run: Runtime) => Value | undefined,
  ...others: string[]
): Coercion {
  return (value, run) => {
    if (value.kind === kind) return value;
    const text =
      value.kind === 'str' ? value.value : others.includes(value.kind) && 'text' in value ? value.text : '';
    return pattern.test(text) ? parse(text, run) : undefined;
  };
}

const viaClass = (name: string) => (text: string, run: Runtime) => SCALARS[name](run.invocation([str(text)]));

const sequenceOf =
  (build: (items: Value[], run: Runtime) => Value): Coercion =>
  (value, run, parameters) => {
    if (!/^(?:list|tuple|set|frozenset|deque)$/.test(value.kind)) return undefined;
    const items = iterate(run, value);
    const isFixed = parameters.length > 1 && parameters[1].name !== '...';
    if (isFixed && parameters.length !== items.length) return undefined;
    return build(
      items.map((item, place) => validated(run, item, parameters.at(isFixed ? place : 0))),
      run,
    );
  };

const NUMBER = /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/;

function union(value: Value, run: Runtime, parameters: Annotation[]): Value | undefined {
  const choices = parameters.filter(({ name }) => name !== 'None');
  if (value.kind === 'null') return value;
  if (choices.length === 1) return validated(run, value, choices[0]);
  return choices.some(({ name }) => name === value.kind) && !('items' in value) ? value : undefined;
}

const COERCIONS: Record<string, Coercion> = {
  any: (value) => value,
  none: exactly('null'),
  str: exactly('str'),
  bytes: (value) =>
    value.kind === 'str'
      ? make('bytes', { data: toUtf8(value.value) })
      : value.kind === 'bytes'
        ? value
        : undefined,
  int: parsed('int', /^-?\d{1,15}(?:\.0)?$/, (text) => int(Number(text) + 0), 'float'),
  float: parsed('float', NUMBER, (text) => float(Number(text)), 'int'),
  bool: parsed(
    'bool',
    /^(?:true|yes|on|1|false|no|off|0)$/i,
    (text) => bool(/^(?:true|yes|on|1)$/i.test(text)),
    'int',
  ),
  decimal: parsed('decimal', NUMBER, viaClass('Decimal'), 'int', 'float'),
  uuid: parsed('uuid', /^[\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12}$/i, viaClass('UUID')),
  path: parsed('path', /./, viaClass('Path')),
  date: parsed('date', /^\d{4}-\d\d-\d\d$/, (text) => {
    const date = parseIsoDate(text);
    return date && make('date', date);
  }),
  datetime: parsed(
    'datetime',
    /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d{1,6})?)?(?:Z|[+-]\d\d:\d\d)?)?$/,
    (text) => {
      const time = parseIsoDateTime(text.length === 10 ? `${text}T00:00` : text, 'pydantic');
      return time && make('datetime', time);
    },
  ),
  time: exactly('time'),
  timedelta: exactly('timedelta'),
  list: sequenceOf((items) => list(items)),
  tuple: sequenceOf((items) => tuple(items)),
  set: (value, run, [member]) =>
    /^(?:list|tuple|set)$/.test(value.kind) && 'items' in value
      ? newSet(
          run,
          value.items.map((item) => validated(run, item, member)),
        )
      : undefined,
  dict: (value, run, [keys, items]) =>
    value.kind === 'dict' && !value.subtype
      ? newDict(
          run,
          entriesOf(value).map(([key, item]) => [validated(run, key, keys), validated(run, item, items)]),
        )
      : undefined,
  union,
  optional: union,
  literal: (value) => (value.kind === 'str' || value.kind === 'int' ? value : undefined),
};

function ofOwnClass(run: Runtime, value: Value, type: UserClass): Value | undefined {
  if (run.classes.get(value) === type) return type.sort === 'namedtuple' ? undefined : value;
  if (type.sort === 'enum') return run.call(type.symbol, [value]);
  return type.sort === 'model' && value.kind === 'dict'
    ? run.call(type.symbol, value.items, value.keys.map(asText))
    : undefined;
}

function validated(run: Runtime, value: Value, annotation: Annotation | undefined): Value {
  if (!annotation) return value;
  const { name, parameters, resolve } = annotation;
  return run.attempt(value.start < 0 ? run.at : value, () => {
    const type = given(resolve(), (symbol) => run.classes.get(symbol));
    const result = type
      ? ofOwnClass(run, known(value), type)
      : rowOf(COERCIONS, name.toLowerCase())?.(known(value), run, parameters);
    if (!result) return giveUp(`what pydantic makes of it as ${name} is not known here`);
    return value.standIn ? asStandIn(result) : result;
  });
}

const aliasOf = ({ name, options }: Field, ...sorts: string[]): string =>
  given(sorts.map((sort) => options.get(sort)).find(Boolean), asText) ?? name;

function create(type: UserClass, call: Invocation): Value {
  const { run } = call;
  const named = keywordsOf(call);
  if (named.size < call.items.length && !type.oddity) raise('TypeError, as a model takes only keywords');
  const model = newInstance(run, type);
  for (const field of type.oddity ? [] : type.fields) {
    const byName = isSet(type.options, 'populate_by_name') ? named.get(field.name) : undefined;
    const argument = named.get(aliasOf(field, 'validation_alias', 'alias')) ?? byName;
    const item =
      argument ??
      deepCopy(run, fallbackOf(run, field) ?? raise(`ValidationError, as ${field.name} is missing`));
    const checked = item.kind === 'null' && !argument ? item : validated(run, item, field.annotation);
    // A default is not validated, but it is written as its annotation says.
    const isOdd = !argument && checked.kind !== item.kind;
    const stored =
      checked.kind === 'enum' && argument && isSet(type.options, 'use_enum_values')
        ? (checked.value as Value)
        : checked;
    storeAttribute(
      model,
      field.name,
      isOdd ? run.unknown(item, 'this default is not of the type of its field') : stored,
    );
  }
  return model;
}

function asJson(value: Value): Value {
  if (value.kind === 'enum') return asJson(value.value as Value);
  if (value.kind === 'date' || value.kind === 'datetime')
    return str(value.kind === 'date' ? isoDate(value) : isoDateTime(value).replace('+00:00', 'Z'));
  if (value.kind === 'uuid') return str(dashedUuid(value.text));
  if (value.kind === 'decimal' || value.kind === 'path') return str(value.text);
  return /^(?:null|bool|int|float|str)$/.test(value.kind) ? value : unsupported();
}

const DUMP_OPTIONS = /^(?:mode|by_alias|exclude_none|include|exclude)$/;

/** `model_dump()`. `include` and `exclude` are of the outermost model's fields. */
function dumped(run: Runtime, value: Value, options: Map<string, Value>, isOutermost = true): Value {
  return run.attempt(run.at, () => {
    if ([...options.keys()].some((name) => !DUMP_OPTIONS.test(name))) unsupported();
    const type = run.classes.get(value);
    const isJson = given(options.get('mode'), asText) === 'json';
    const inner = (item: Value): Value => dumped(run, item, options, false);
    if (value.kind === 'record' && type?.sort === 'model') {
      if (type.oddity) giveUp(type.oddity);
      const lists = (option: string, name: string): boolean | undefined =>
        given(isOutermost ? options.get(option) : undefined, (names) =>
          names.kind === 'dict'
            ? unsupported()
            : iterate(run, names).some((one) => equal(run, one, str(name))),
        );
      const entries = type.fields.flatMap((field, place): [string, Value][] => {
        const item = value.items[place];
        const isLeftOut =
          lists('exclude', field.name) ||
          lists('include', field.name) === false ||
          (isSet(options, 'exclude_none') && known(item).kind === 'null');
        return isLeftOut
          ? []
          : [
              [
                isSet(options, 'by_alias') ? aliasOf(field, 'serialization_alias', 'alias') : field.name,
                inner(item),
              ],
            ];
      });
      return dictOf(entries);
    }
    if (!('items' in value)) return isJson ? run.derive([value], () => asJson(value)) : value;
    if (!/^(?:list|tuple|dict|set)$/.test(value.kind)) unsupported();
    if (!isJson) return Object.assign(shallowCopy(run, value), { items: value.items.map(inner) });
    return value.kind === 'dict'
      ? dictOf(entriesOf(value).map(([key, item]) => [asText(key), inner(item)]))
      : list(iterate(run, value).map(inner));
  });
}

/** What the configuration or a field may say without changing what is stored or written. */
const HARMLESS_OPTIONS =
  /^(?:frozen|title|description|examples|from_attributes|orm_mode|populate_by_name|use_enum_values|arbitrary_types_allowed|validate_assignment|json_schema_extra|default|default_factory|(?:validation_|serialization_)?alias|[gl][te]|m(?:in|ax)_length|pattern|repr)$/;

export function completeModel(run: Runtime, type: UserClass): void {
  const options = [type.options, ...type.fields.map((field) => field.options)].flatMap((one) => [...one]);
  const odd = options.find(
    ([name, value]) =>
      !HARMLESS_OPTIONS.test(name) && !(name === 'extra' && value.kind === 'str' && value.value !== 'allow'),
  );
  if (odd) type.oddity ??= `the option ${odd[0]} of ${type.name} is not followed`;
  run.callables.set(type.symbol, (call) => create(type, call));
  const own = new Map(type.members);
  for (const name of ['model_dump', 'dict'])
    addMethod(run, type, name, (self, call) => dumped(run, self, keywordsOf(call)));
  for (const name of ['model_dump_json', 'json'])
    addMethod(run, type, name, (self, call) => {
      const named = keywordsOf(call);
      const selecting = new Map([...named].filter(([option]) => option !== 'indent'));
      const layout = new Map([...named].filter(([option]) => option === 'indent'));
      return dump(call, 'pydantic', selecting.size > 0 ? dumped(run, self, selecting) : self, layout);
    });
  addMethod(
    run,
    type,
    'model_validate',
    (self, call) => ofOwnClass(run, sole(call, 'obj'), run.classes.get(self) ?? type) ?? unsupported(),
    'class',
  );
  for (const [name, member] of own) type.members.set(name, member);
}
