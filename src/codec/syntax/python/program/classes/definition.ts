import { bool } from '../../../../value/build.ts';
import type { Value } from '../../../../value/model.ts';
import { asText } from '../../../constructors/call.ts';
import { giveUp } from '../../../folding/fold.ts';
import { toDict } from '../library/dicts.ts';
import { shortName } from '../library/table.ts';
import { entriesOf } from '../objects/keys.ts';
import type { Runtime } from '../objects/runtime.ts';
import { isSet, type Annotation, type Field, type UserClass } from '../objects/user-class.ts';
import { completeEnum, ENUM_BASES } from './enums.ts';
import { fieldOptions } from './functions.ts';
import { completeModel } from './models.ts';
import { addDataclassInitializer, completeNamedtuple, newClass, plainConstructor } from './records.ts';

/** A class statement, with its expressions folded. */
export interface Definition {
  name: string;
  bases: Value[];
  keywords: Map<string, Value>;
  /** By their short names, each with its keyword arguments. */
  decorators: Map<string, Map<string, Value>>;
  isNested: boolean;
  /** Folds the body, whose methods need the class. */
  foldBody(type: UserClass): { names: Map<string, Value>; annotations: Map<string, Annotation> };
}

const SORTS = new Map<string, UserClass['sort']>([
  ...ENUM_BASES.map((base) => [base, 'enum'] as const),
  ['BaseModel', 'model'],
  ['NamedTuple', 'namedtuple'],
  ['TypedDict', 'typed-dict'],
]);

const EMPTY_BASES = /^(?:object|ABC|Generic)$/;
const ENUM_MIXINS = /^(?:str|int|float)$/;
const HARMLESS_DECORATORS = /^(?:dataclass|unique|final|(?:functools\.)?total_ordering)$/;

/** Special members that no library looks at, or that are followed here. */
const FOLLOWED =
  /^__(?:init|post_init|repr|str|format|slots|doc|eq|ne|hash|[lg][te]|bool|len|contains|call|enter|exit|del|match_args|r?(?:add|sub|mul|truediv)|neg)__$/;
/** Members that can make a library take an object that it would refuse. */
const HOOKS =
  /^(?:for_json|_asdict|items|__(?:json|html|geo_interface|getattr|getattribute|new|class|array)__)$/;
const OF_MODELS = /^(?:_|model_(?!config)|__init__)/;

function noteOddities(run: Runtime, type: UserClass, names: Map<string, Value>): void {
  const { sort, parent } = type;
  for (const [name, member] of names) {
    const isMethod = run.bindings.has(member);
    const isHook = HOOKS.test(name) && (isMethod || name.startsWith('_'));
    const isSpecial = /^__\w+__$/.test(name) && !FOLLOWED.test(name);
    const prints = /^__(?:repr|str)__$/.test(name) && (sort === 'enum' || sort === 'namedtuple');
    // A validator or a serializer is a method under a decorator that is not known.
    const changesModel =
      sort === 'model' &&
      ((member.kind === 'opaque' && !isMethod && !type.fields.some((field) => field.name === name)) ||
        (OF_MODELS.test(name) && !/^__(?:repr|str)__$/.test(name)));
    const mixesSlots = name === '__slots__' && parent !== undefined && sort !== 'namedtuple';
    if (isHook || isSpecial || prints || changesModel || mixesSlots)
      type.oddity ??= `${type.name} has ${name}, which can change what a library writes`;
    type.isMystery ||= isHook;
  }
  if (parent?.members.has('__slots__') && sort !== 'namedtuple')
    type.oddity ??= `${type.name} inherits slots`;
}

function addFields(
  run: Runtime,
  type: UserClass,
  names: Map<string, Value>,
  annotations: Map<string, Annotation>,
): void {
  let isKeywordOnly = isSet(type.options, 'kw_only');
  for (const [name, annotation] of annotations) {
    isKeywordOnly ||= annotation.name === 'KW_ONLY';
    if (/^(?:ClassVar|KW_ONLY)$/.test(annotation.name) || name === 'model_config') continue;
    if (annotation.name === 'InitVar' || name.startsWith('_'))
      type.oddity ??= `the field ${name} is not followed`;
    const written = names.get(name);
    const declared = written && fieldOptions.get(written);
    const options = new Map([
      ...(isKeywordOnly ? [['kw_only', bool(true)] as const] : []),
      ...(declared ?? []),
    ]);
    const fallback = declared ? declared.get('default') : written;
    const field: Field = {
      name,
      annotation,
      options,
      fallback: fallback && run.paths.get(fallback) === '...' ? undefined : fallback,
    };
    const place = type.fields.findIndex((other) => other.name === name);
    type.fields[place < 0 ? type.fields.length : place] = field;
    if (declared) type.members.delete(name);
  }
}

function configurationOf(run: Runtime, names: Map<string, Value>): [string, Value][] {
  const [modern, nested] = [names.get('model_config'), names.get('Config')];
  if (modern)
    return modern.kind === 'dict'
      ? entriesOf(modern).map(([key, item]) => [asText(key), item])
      : giveUp(modern);
  return [...((nested && run.classes.get(nested)?.members) ?? [])];
}

/** Gives up on a class that has a base or a decorator that is not known. */
export function defineClass(run: Runtime, definition: Definition): Value {
  const { name, decorators, keywords } = definition;
  const [parent, ...others] = definition.bases.flatMap(
    (base) => (base.kind === 'symbol' && run.classes.get(base)) || [],
  ) as (UserClass | undefined)[];
  const bases = definition.bases
    .filter((base) => !run.classes.has(base))
    .map((base) => shortName(run.paths.get(base) ?? ''))
    .filter((base) => !EMPTY_BASES.test(base));
  const inherited = bases.map((base) => SORTS.get(base)).find(Boolean) ?? parent?.sort ?? 'object';
  const strange =
    bases.find((base) => !SORTS.has(base) && !(inherited === 'enum' && ENUM_MIXINS.test(base))) ??
    [...decorators.keys()].find((one) => !HARMLESS_DECORATORS.test(one));
  if (strange !== undefined || others.length > 0 || keywords.has('metaclass'))
    giveUp(`what ${name} gets from ${strange || 'its bases'} is not known here`);
  const dataclass =
    inherited === 'object' || inherited === 'dataclass' ? decorators.get('dataclass') : undefined;
  const type = newClass(run, name, dataclass ? 'dataclass' : inherited, parent);
  type.bases.push(...bases);
  const { names, annotations } = definition.foldBody(type);
  if (dataclass) {
    for (const generated of ['__repr__', '__eq__']) type.members.delete(generated);
    type.options = dataclass;
  }
  for (const [member, value] of names) type.members.set(member, value);
  if (dataclass || type.sort === 'model' || bases.includes('NamedTuple'))
    addFields(run, type, names, annotations);
  noteOddities(run, type, names);
  if (definition.isNested)
    type.oddity ??= `${name} is defined inside something else, which libraries put in its name`;
  if (isSet(type.options, 'slots') && (parent || isSet(type.options, 'frozen')))
    type.oddity ??= `${name} stores its slots in a way of its own`;

  if (type.sort === 'enum') {
    if (['__new__', '_generate_next_value_', '_ignore_'].some((member) => type.members.has(member)))
      giveUp(`${name} makes its members in a way of its own`);
    completeEnum(
      run,
      type,
      [...names].filter(([member, value]) => !/^_.*_$|^__/.test(member) && !run.callables.has(value)),
    );
  } else if (type.sort === 'model') {
    for (const [option, value] of [...keywords, ...configurationOf(run, names)])
      type.options.set(option, value);
    completeModel(run, type);
  } else if (type.sort === 'namedtuple') completeNamedtuple(run, type);
  else if (type.sort === 'typed-dict') run.callables.set(type.symbol, toDict);
  else {
    if (dataclass && isSet(dataclass, 'init', true) && !names.has('__init__'))
      addDataclassInitializer(run, type);
    run.callables.set(type.symbol, plainConstructor(type));
  }
  return type.symbol;
}
