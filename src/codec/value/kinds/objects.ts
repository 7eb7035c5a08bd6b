import { list, str } from '../build.ts';
import { ownEnumRepr } from '../classes/enums.ts';
import { compatForm, fieldsAsDict } from '../custom-types.ts';
import { fieldsOf } from '../members.ts';
import { MAIN, type ClassName, type Container, type SymbolValue, type Value } from '../model.ts';
import { stringRepr } from '../strings.ts';
import { INSTANCE } from './instances.ts';
import { spelledBy, type ContainerRow, type Rows } from './row.ts';
import { byText } from './texts.ts';

const byClass = {
  names: ({ name }: ClassName): string => name,
  // The main script also stands in for a module that the text did not give, so it matches any.
  sameType: ({ name, module = MAIN }: ClassName, after: ClassName): boolean =>
    name === after.name && (module === MAIN || (after.module ?? MAIN) === MAIN || module === after.module),
};

function keywordRepr(name: string, value: Container, parts: string[]): string {
  const fields = fieldsOf(value) ?? [];
  const named = parts.map((part, index) =>
    /^\D/.test(fields[index] ?? '') ? `${fields[index]}=${part}` : part,
  );
  return `${name}(${named.join(', ')})`;
}

const fieldsOrItems = (value: Container): Value =>
  fieldsOf(value) ? fieldsAsDict(value) : list(value.items);

/** For a kind in `STRUCT_FIELDS`. Plain JSON leaves out the `optional` fields that are null. */
function struct(name: string, ...optional: string[]): ContainerRow<Container> {
  return {
    names: name,
    mutable: false,
    layout: 'fields',
    repr: (_, parts) => `${name}(${parts.join(', ')})`,
    hash: 'identity',
    nearest: (value) => fieldsAsDict(value, optional),
  };
}

function pandasStruct(name: string): ContainerRow<Container> {
  return { ...struct(name), mutable: true, repr: (value, parts) => keywordRepr(name, value, parts) };
}

function symbolRepr({ role, module, name, printed }: SymbolValue): string {
  if (printed) return printed;
  const isBuiltin = module === 'builtins' || module === '__builtin__';
  if (role === 'module') return `<module '${name}'>`;
  if (role === 'function') return isBuiltin ? `<built-in function ${name}>` : `<function ${name}>`;
  return `<class '${isBuiltin ? '' : `${module ?? MAIN}.`}${name}'>`;
}

function boxName({ items: [primitive] }: Container): string {
  if (primitive.kind === 'str') return 'String';
  if (primitive.kind === 'bool') return 'Boolean';
  return primitive.kind === 'int' && primitive.subtype === 'bigint' ? 'BigInt' : 'Number';
}

/** Instances, enums and names of classes, and the built-in types that are a fixed list of values. */
export const OBJECTS = {
  namedtuple: {
    ...byClass,
    same(before, after) {
      const [beforeFields, afterFields] = [fieldsOf(before), fieldsOf(after)];
      return !beforeFields || !afterFields || beforeFields.join() === afterFields.join();
    },
    mutable: false,
    layout: 'sequence',
    repr: (value, parts) => keywordRepr(value.name, value, parts),
    hash: 'items',
    nearest: fieldsOrItems,
  },
  record: {
    ...byClass,
    mutable: true,
    layout: 'keyed',
    repr: (value, parts) => value.prints?.repr ?? keywordRepr(value.name, value, parts),
    str: (value, { repr }) =>
      value.prints?.str ??
      (value.sort === 'model'
        ? value.items.map((item, index) => `${value.fields[index]}=${repr(item)}`).join(' ')
        : repr(value)),
    hash: 'identity',
    // A wrapper around a bare ref stays an object: the ref may lead back to it, and a cycle needs a container.
    nearest(value) {
      if (value.storage === 'arguments') return list(value.items);
      return value.storage === 'payload' && value.items[0].kind !== 'ref'
        ? value.items[0]
        : fieldsOrItems(value);
    },
  },
  instance: INSTANCE,
  custom: {
    names: ({ type }) => type.name,
    sameType: (before, after) => before.type.name === after.type.name,
    mutable: true,
    layout: 'fields',
    repr: (value, parts) => keywordRepr(value.type.name, value, parts),
    hash: 'identity',
    nearest(value, text) {
      const form = compatForm(value, text);
      return form.kind === 'ref' ? fieldsAsDict(value) : form;
    },
  },
  enum: {
    ...byClass,
    // Some libraries store an enum's name and others its value, so only what both sides know is compared.
    same: (before, after) =>
      before.member !== undefined && after.member !== undefined
        ? before.member === after.member
        : before.value !== undefined && after.value !== undefined,
    preview({ name, member, value }, room, inner) {
      const shown = value && inner(value, room - 1);
      if (member === undefined) return `${name}(${shown})`;
      return shown === undefined ? `${name}.${member}` : `${name}.${member}: ${shown}`;
    },
    repr(member, { repr }) {
      const path = member.member === undefined ? member.name : `${member.name}.${member.member}`;
      return ownEnumRepr(member) ?? (member.value ? `<${path}: ${repr(member.value)}>` : path);
    },
    str(member, print) {
      const { name, valued, value } = member;
      if (valued === 'repr-enum' && value && member.module !== 're') return print.str(value);
      return member.member === undefined || valued === 'repr-enum'
        ? print.repr(member)
        : `${name}.${member.member}`;
    },
    content: ({ name, member, value }, preview) => `${name}.${member ?? (value && preview(value))}`,
    hash: ({ name, member, value }, inner) => `enum ${name}.${member ?? (value && inner(value))}`,
    nearest: ({ name, member, value }) => value ?? str(member ?? name),
  },
  symbol: {
    ...spelledBy(({ module, name }: ClassName) => (module ? `${module}.${name}` : name)),
    names: ({ role }) => (role === 'type' ? [role, 'class'] : role),
    same: (before, after) => byClass.sameType(before, after),
    repr: symbolRepr,
    str: symbolRepr,
    hash: 'identity',
  },
  builtin: {
    ...byText,
    ...byClass,
    preview: (value, room) =>
      value.name === 'Symbol' ? `Symbol(${byText.preview(value, room)})` : byText.preview(value, room),
    repr: ({ name, text }) => `${name}(${stringRepr(text)})`,
    hash: 'identity',
  },
  boxed: {
    ...struct('boxed'),
    names: boxName,
    repr: (value, [primitive]) => `${boxName(value)}(${primitive})`,
    nearest: ({ items }) => items[0],
  },
  opaque: { ...byText, ...byClass, hash: 'identity' },
  range: {
    ...struct('range'),
    repr: (_, parts) => `range(${parts.slice(0, parts[2] === '1' ? 2 : 3).join(', ')})`,
  },
  slice: { ...struct('slice'), hash: 'unhashable' },
  money: {
    ...struct('Money'),
    repr: ({ items }, _, print) => `Money(${items.map((item) => stringRepr(print.str(item))).join(', ')})`,
  },
  timestamp: struct('Timestamp'),
  minkey: { ...struct('MinKey'), nearest: () => str('MinKey') },
  maxkey: { ...struct('MaxKey'), nearest: () => str('MaxKey') },
  dbref: {
    ...struct('DBRef', 'database', 'extra'),
    repr({ items: [, , , extra] }, [collection, id, database], print) {
      const fields =
        extra.kind === 'dict'
          ? extra.keys.map((key, index) => `${print.str(key)}=${print.repr(extra.items[index])}`)
          : [];
      return `DBRef(${[collection, id, ...(database === 'None' ? [] : [database]), ...fields].join(', ')})`;
    },
  },
  code: { ...struct('Code', 'scope'), str: ({ items }, print) => print.str(items[0]) },
  error: {
    ...struct('Error', 'cause'),
    names: ({ className }) => className ?? 'Error',
    sameType: (before, after, roundTrip) => !roundTrip || before.className === after.className,
    mutable: true,
    repr: ({ items }, parts, print) => `${print.str(items[0])}(${parts[1]})`,
    str: ({ items }, print) => print.str(items[1]),
  },
  interval: { ...struct('interval'), repr: (_, parts) => `(${parts.join(', ')})` },
  dataframe: pandasStruct('DataFrame'),
  series: pandasStruct('Series'),
} satisfies Partial<Rows>;
