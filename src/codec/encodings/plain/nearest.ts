import { kindOf } from '../../value/kinds/table.ts';
import { dereference } from '../../value/members.ts';
import type { Value } from '../../value/model.ts';
import { preview } from '../../value/preview.ts';
import { MAX_CONTAINER_TEXT } from '../limits.ts';

/**
 * One step towards JSON. Children are left as they are, and the result may need another step, as an enum's
 * value does. JSON's own kinds and refs come back unchanged.
 */
export function nearest(value: Value): Value {
  return value.kind === 'ref' ? value : kindOf(value).nearest(value, nearestText);
}

/** A value as a key, or inside other text: its nearest JSON without quotes, or a container as Python shows it. */
export function nearestText(value: Value): string {
  const target = dereference(value);
  if (value.kind === 'ref' && 'items' in target) return preview(target, MAX_CONTAINER_TEXT);
  let json: Value = target;
  for (let next = nearest(json); next !== json; next = nearest(json)) json = next;
  if (json.kind === 'str') return json.value;
  if (json.kind === 'int' || json.kind === 'float') return json.text;
  if (json.kind === 'bool') return String(json.value);
  return json.kind === 'null' ? 'null' : preview(target, MAX_CONTAINER_TEXT);
}
