import { dictOf, make, nullValue, str, tuple } from '../../../../value/build.ts';
import { MAIN, type RecordValue, type Value } from '../../../../value/model.ts';
import { asText, bind, sole } from '../../../constructors/call.ts';
import { given, keywordsOf, positional } from '../library/row.ts';
import { deepCopy, shallowCopy } from '../objects/copying.ts';
import { iterate, known } from '../objects/protocols.ts';
import { raise, unsupported, type Builtin, type Invocation, type Runtime } from '../objects/runtime.ts';
import { isSet, type Field, type UserClass } from '../objects/user-class.ts';
import { storeAttribute } from './attributes.ts';

// Plain objects, dataclasses and namedtuples.

export function newClass(run: Runtime, name: string, sort: UserClass['sort'], parent?: UserClass): UserClass {
  const symbol = make('symbol', { module: MAIN, name, role: 'type' }, run.at);
  const type: UserClass = {
    ...parent,
    name,
    symbol,
    sort,
    parent,
    bases: [...(parent?.bases ?? [])],
    members: new Map(parent?.members),
    fields: [...(parent?.fields ?? [])],
    options: new Map(parent?.options),
  };
  run.classes.set(symbol, type);
  return type;
}

export function addMethod(
  run: Runtime,
  type: UserClass,
  name: string,
  method: (self: Value, call: Invocation) => Value,
  binding: 'instance' | 'class' = 'instance',
): void {
  const member = run.callable(name, ({ items: [self, ...items], keywords }) =>
    method(known(self), run.invocation(items, keywords.slice(1))),
  );
  run.bindings.set(member, binding);
  type.members.set(name, member);
}

export function newInstance(run: Runtime, type: UserClass): RecordValue {
  const { name, sort, members, options } = type;
  const instance = make('record', { module: MAIN, name, fields: [], items: [] }, run.at);
  if (sort === 'dataclass' || sort === 'model') instance.sort = sort;
  else instance.printsAddress = true;
  if (members.has('__slots__') || isSet(options, 'slots')) instance.storage = 'slots';
  run.classes.set(instance, type);
  return instance;
}

export const plainConstructor =
  (type: UserClass): Builtin =>
  ({ run, items, keywords }) => {
    const instance = newInstance(run, type);
    const initializer = type.members.get('__init__');
    if (!initializer) return items.length > 0 && !type.oddity ? raise('TypeError') : instance;
    // An object that is made in doubt is no less known for that.
    const { doubt } = run;
    if (items.every((item) => !('items' in item))) run.doubt = undefined;
    try {
      run.call(initializer, [instance, ...items], keywords.length > 0 ? [undefined, ...keywords] : []);
    } finally {
      run.doubt = doubt;
    }
    // Slots are stored in the order that they were declared.
    const slots = given(type.members.get('__slots__'), (names) =>
      (names.kind === 'str' ? [names] : iterate(run, names)).map(asText),
    );
    if (slots && instance.kind === 'record' && slots.join() !== instance.fields.join())
      type.oddity ??= 'its slots are not all set, in their order';
    return instance;
  };

export function fallbackOf(run: Runtime, { fallback, options }: Field): Value | undefined {
  const factory = options.get('default_factory');
  return factory ? run.call(factory, []) : fallback;
}

/** The argument given for each field. */
function argumentsFor(call: Invocation, fields: Field[]): Map<string, Value> {
  const named = keywordsOf(call);
  const ordered = fields.filter(({ options }) => !isSet(options, 'kw_only'));
  for (const [place, item] of positional(call).entries()) {
    const { name } = ordered.at(place) ?? raise('TypeError, as there are too many arguments');
    named.set(named.has(name) ? raise('TypeError') : name, item);
  }
  const stray = [...named.keys()].find((name) => !fields.some((field) => field.name === name));
  return stray ? raise(`TypeError, as there is no field ${stray}`) : named;
}

const missing = ({ name }: Field): never => raise(`TypeError, as ${name} is missing`);

export function addDataclassInitializer(run: Runtime, type: UserClass): void {
  const { fields } = type;
  const taken = fields.filter(({ options }) => isSet(options, 'init', true));
  addMethod(run, type, '__init__', (self, call) => {
    const named = argumentsFor(call, taken);
    for (const field of fields) {
      const isTaken = taken.includes(field);
      const item = isTaken
        ? (named.get(field.name) ?? fallbackOf(run, field) ?? missing(field))
        : fallbackOf(run, { ...field, fallback: undefined });
      if (item && self.kind === 'record') storeAttribute(self, field.name, item);
    }
    const after = run.classes.get(self)?.members.get('__post_init__');
    return after ? run.call(after, [self]) : nullValue();
  });
}

/** `asdict` and `astuple`, which copy all that they meet. */
export function unpacked(run: Runtime, value: Value, form: 'dict' | 'tuple'): Value {
  return run.attempt(run.at, () => {
    const type = run.classes.get(value);
    if ('assumed' in value || (value.kind === 'dict' && value.subtype === 'Counter')) unsupported();
    if (value.kind === 'record' && type?.sort === 'dataclass') {
      const entries = type.fields.map(({ name, fallback }): [string, Value] => [
        name,
        unpacked(run, value.items[value.fields.indexOf(name)] ?? fallback ?? unsupported(), form),
      ]);
      return form === 'dict' ? dictOf(entries) : tuple(entries.map(([, item]) => item));
    }
    if (!/^(?:list|tuple|namedtuple|dict)$/.test(value.kind) || !('items' in value))
      return deepCopy(run, value);
    return Object.assign(shallowCopy(run, value), {
      items: value.items.map((item) => unpacked(run, item, form)),
    });
  });
}

export function replaced(call: Invocation, self: Value): Value {
  const type = call.run.classes.get(known(self));
  if (!type || !('fields' in self)) return unsupported();
  const taken = type.fields.filter(({ options }) => isSet(options, 'init', true));
  const named = new Map(
    taken.map(({ name }) => [name, self.items[self.fields.indexOf(name)] ?? unsupported()]),
  );
  for (const [name, item] of keywordsOf(call)) named.set(name, item);
  return call.run.call(type.symbol, [...named.values()], [...named.keys()]);
}

export function completeNamedtuple(run: Runtime, type: UserClass): void {
  const { name, fields } = type;
  const names = fields.map((field) => field.name);
  const inherited = new Map(type.members);
  type.members.set('_fields', tuple(names.map((field) => str(field))));
  addMethod(run, type, '_asdict', (self) =>
    dictOf(iterate(run, self).map((item, place) => [names[place], item])),
  );
  addMethod(run, type, '_replace', (self, call) => replaced(call, self));
  addMethod(
    run,
    type,
    '_make',
    (self, call) => run.call(self, iterate(run, sole(call, 'iterable'))),
    'class',
  );
  for (const [member, value] of inherited) type.members.set(member, value);
  run.callables.set(type.symbol, (call) => {
    const named = argumentsFor(call, fields);
    const items = fields.map((field) => named.get(field.name) ?? field.fallback ?? missing(field));
    const instance = make('namedtuple', { module: MAIN, name, fields: names, items }, call);
    run.classes.set(instance, type);
    return instance;
  });
}

/** The names in `'x y'`, `['x', 'y']` or `[('x', int)]`. */
export function namesIn(run: Runtime, names: Value): string[] {
  if (names.kind === 'str') return names.value.match(/[^\s,]+/g) ?? [];
  return iterate(run, names).map((item) => asText('items' in item ? item.items[0] : item));
}

export function untypedField(name: string, fallback?: Value): Field {
  return {
    name,
    fallback,
    options: new Map(),
    annotation: { name: 'Any', parameters: [], resolve: () => undefined },
  };
}

export function namedtuple(call: Invocation): Value {
  const { run } = call;
  const [name, names, defaults] = bind(call, ['typename', 'field_names', 'defaults'], 2);
  const type = newClass(run, asText(name), 'namedtuple');
  const fallbacks = given(defaults, (items) => iterate(run, items)) ?? [];
  type.fields = namesIn(run, names as Value).map((field, place, all) =>
    untypedField(
      /^\p{ID_Start}\p{ID_Continue}*$/u.test(field) ? field : unsupported(),
      fallbacks[place - all.length + fallbacks.length],
    ),
  );
  completeNamedtuple(run, type);
  return type.symbol;
}
