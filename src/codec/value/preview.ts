import { toHex } from './bytes.ts';
import { isoDateTime } from './iso.ts';
import { kindOf } from './kinds/table.ts';
import { fieldsOf } from './members.ts';
import type { Leaf, Value } from './model.ts';
import { joinWithin, shorten } from './strings.ts';
import type { Language } from './type-names.ts';
import { utcOffset } from './zones.ts';

/**
 * A value on one short line, for people. It leaves out the type, which is shown beside it, and its cost
 * depends on `length` alone.
 */
export function preview(value: Value, length = 80, language: Language = 'python'): string {
  return shorten(render(value, length, language), length);
}

/** Where JavaScript spells a value otherwise than its row does. */
function inJavaScript(value: Leaf, room: number): string | undefined {
  switch (value.kind) {
    case 'null':
      return 'null';
    case 'bool':
      return String(value.value);
    case 'int':
      return value.subtype === 'bigint' ? `${value.text.slice(0, room + 1)}n` : undefined;
    case 'float':
      return value.text.endsWith('.0') ? value.text.slice(0, -2).slice(0, room + 1) : undefined;
    case 'bytes':
      return `<${toHex(value.data.subarray(0, room)).replace(/..(?!$)/g, '$& ')}>`;
    case 'datetime':
      if (utcOffset(value) !== 0 || value.microsecond % 1000 !== 0) return undefined;
      return `${isoDateTime(value, 'T').slice(0, 19)}.${String(value.microsecond / 1000).padStart(3, '0')}Z`;
    default:
      return undefined;
  }
}

function inJson(value: Leaf, room: number): string | undefined {
  if (value.kind === 'str') return JSON.stringify(value.value.slice(0, room));
  return value.kind === 'null' || value.kind === 'bool' ? inJavaScript(value, room) : undefined;
}

const SPELLINGS: Partial<Record<Language, typeof inJson>> = { javascript: inJavaScript, json: inJson };

function render(value: Value, room: number, language: Language): string {
  const inner = (item: Value, left: number): string => render(item, left, language);
  const isJavaScript = language === 'javascript';
  if (value.kind === 'ref') return room > 8 ? `↪ ${inner(value.target, Math.floor(room / 2))}` : '↪ …';
  if (!('items' in value))
    return SPELLINGS[language]?.(value, room) ?? kindOf(value).preview(value, room, inner);
  const fields = fieldsOf(value);
  const colon = isJavaScript && value.kind === 'dict' && value.subtype === 'Map' ? ' => ' : ': ';
  const body = joinWithin(value.items.length, room - 1, (index, left) => {
    const field = fields ? fields[index] + (isJavaScript ? colon : '=') : '';
    const name = value.kind === 'dict' ? inner(value.keys[index], left) + colon : field;
    return name + inner(value.items[index], Math.max(left - name.length, 0));
  });
  return kindOf(value).preview?.(value, body) ?? (isJavaScript && fields ? `{${body}}` : `(${body})`);
}
