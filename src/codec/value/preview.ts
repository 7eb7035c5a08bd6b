import { kindOf } from './kinds/table.ts';
import { fieldsOf } from './members.ts';
import type { Value } from './model.ts';
import { joinWithin, shorten } from './strings.ts';

/**
 * A value on one short line, for people. It leaves out the type, which is shown beside it, and its cost
 * depends on `length` alone.
 */
export function preview(value: Value, length = 80): string {
  return shorten(render(value, length), length);
}

function render(value: Value, room: number): string {
  if (value.kind === 'ref') return room > 8 ? `↪ ${render(value.target, Math.floor(room / 2))}` : '↪ …';
  if (!('items' in value)) return kindOf(value).preview(value, room, render);
  const fields = fieldsOf(value);
  const body = joinWithin(value.items.length, room - 1, (index, left) => {
    const name =
      value.kind === 'dict' ? `${render(value.keys[index], left)}: ` : fields ? `${fields[index]}=` : '';
    return name + render(value.items[index], Math.max(left - name.length, 0));
  });
  return kindOf(value).preview?.(value, body) ?? `(${body})`;
}
