import { dictOf, list, make, str } from './build.ts';
import { fieldsOf } from './members.ts';
import type { Container, CustomType, CustomValue, FieldsValue, Value } from './model.ts';

/** The one field of a type whose hook gives something other than an object, in encodings that store only fields. */
export const PAYLOAD_FIELD = 'encoded_value';

export const holdsPayload = ({ fields }: CustomType): boolean =>
  fields.length === 1 && fields[0] === PAYLOAD_FIELD;

/** The record or namedtuple as its declared type, when one has its name and exactly its fields. */
export function asDeclared(
  value: FieldsValue<'record' | 'namedtuple'>,
  types: readonly CustomType[],
): CustomValue | undefined {
  const type = types.find(
    ({ name, fields }) =>
      name === value.name &&
      fields.length === value.fields.length &&
      fields.every((field) => value.fields.includes(field)),
  );
  const items = type?.fields.map((field) => value.items[value.fields.indexOf(field)]);
  return type && items && make('custom', { type, items }, value);
}

/** The fields as a dict, which is what most hooks hand to their library. `optional` ones are left out if null. */
export function fieldsAsDict(value: Container, optional: string[] = []): Value {
  const entries = (fieldsOf(value) ?? []).map((field, index) => [field, value.items[index]] as const);
  return dictOf(entries.filter(([field, item]) => item.kind !== 'null' || !optional.includes(field)));
}

/** A text form in pieces: each is a field's `{name}`, or text that stands as it is. */
export function templateParts(template: string, fields: string[]): { text: string; field?: string }[] {
  return template
    .split(/(\{[^{}]*\})/)
    .filter((text) => text !== '')
    .map((text) => ({ text, field: fields.find((name) => text === `{${name}}`) }));
}

/** What the declaration asks compat encodings to write. `toText` is the language's own `str()`. */
export function compatForm(value: CustomValue, toText: (field: Value) => string): Value {
  const { compat, fields } = value.type;
  const field = (name: string): Value | undefined => value.items[fields.indexOf(name)];
  if (compat.form === 'array') return list(value.items);
  if (compat.form === 'field') return field(compat.field) ?? fieldsAsDict(value);
  if (compat.form !== 'text') return fieldsAsDict(value);
  const texts = templateParts(compat.template, fields).map((part) => {
    const item = part.field === undefined ? undefined : field(part.field);
    return item ? toText(item) : part.text;
  });
  return str(texts.join(''));
}
