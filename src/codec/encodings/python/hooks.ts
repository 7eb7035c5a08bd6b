import { pythonStr } from '../../syntax/python/print.ts';
import { dictOf } from '../../value/build.ts';
import { compatForm, templateParts } from '../../value/custom-types.ts';
import { repeatedKeys } from '../../value/members.ts';
import type { ClassName, CustomType, CustomValue, RecordValue, Value } from '../../value/model.ts';
import { stringRepr } from '../../value/strings.ts';
import type { Writing } from '../engine/encoding.ts';
import type { Reader } from '../engine/reader.ts';

// Classes that a library handles through the user's hooks: their data, and the hooks' source code.

export function writeCompatForm(value: CustomValue): Value {
  return compatForm(value, pythonStr);
}

/** What a class's own hook wrote, as an instance. An object's members become its fields. */
export function hookedInstance(name: ClassName, payload: Value, reader: Reader): Value {
  const keys = payload.kind === 'dict' && !payload.subtype ? payload.keys : undefined;
  const fields = keys?.flatMap((key) => (key.kind === 'str' ? key.value : []));
  return payload.kind === 'dict' &&
    fields?.length === payload.items.length &&
    !repeatedKeys(payload.keys).length
    ? reader.instance({ ...name, fields, items: payload.items, storage: 'state' })
    : reader.instance({ ...name, fields: ['value'], items: [payload], storage: 'payload' });
}

/** The way back from `hookedInstance`. Gives nothing for an instance that no hook is known to have written. */
export function hookedPayload(record: RecordValue, writing: Writing): Value | undefined {
  if (record.storage !== 'payload' && record.storage !== 'state') return undefined;
  const message = `${writing.encoding.library.name} needs a hook for the class ${record.name}. This is what its hook stored; declare the type to see it read back.`;
  writing.warn(record, 'needs-hook', message);
  if (record.storage === 'payload') return record.items[0];
  return dictOf(record.fields.map((field, index) => [field, record.items[index]]));
}

/** A Python expression for the fields of `obj` as a dict. */
export function fieldsSource({ fields }: CustomType): string {
  return `{${fields.map((field) => `${stringRepr(field)}: obj.${field}`).join(', ')}}`;
}

/** A Python expression for what `compatForm` makes of `obj`. */
export function compatSource(type: CustomType): string {
  const { compat, fields } = type;
  if (compat.form === 'array') return `[${fields.map((field) => `obj.${field}`).join(', ')}]`;
  if (compat.form === 'field' && fields.includes(compat.field)) return `obj.${compat.field}`;
  if (compat.form !== 'text') return fieldsSource(type);
  const parts = templateParts(compat.template, fields).map(({ text, field }) =>
    field === undefined ? stringRepr(text) : `str(obj.${field})`,
  );
  return parts.join(' + ') || "''";
}

/** The body of a `default=` hook: one branch per type, then `otherwise`. */
export function hookBody(
  types: readonly CustomType[],
  otherwise: string,
  source: (type: CustomType) => string = compatSource,
): string[] {
  const branches = types.flatMap((type) => [
    `if isinstance(obj, ${type.name}):`,
    `    return ${source(type)}`,
  ]);
  return indented([...branches, otherwise]);
}

export function indented(lines: string[]): string[] {
  return lines.map((line) => line && `    ${line}`);
}

export const RAISE_TYPE_ERROR = "raise TypeError(f'{type(obj).__name__} is not JSON serializable')";

/** Defines `to_json`, a `default=` hook for the types, if there are any. */
export function defaultHook(
  types: readonly CustomType[],
  otherwise = RAISE_TYPE_ERROR,
  source?: (type: CustomType) => string,
): string[] {
  return types.length > 0 ? ['', 'def to_json(obj):', ...hookBody(types, otherwise, source)] : [];
}
