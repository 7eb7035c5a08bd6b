import { cellAt } from './arrays.ts';
import { dashedUuid } from './bytes.ts';
import { durationText, isoDate, isoDateTime, isoOffset, isoTime } from './iso.ts';
import { fieldsOf } from './members.ts';
import type { ArrayValue, Clock, Container, Value, Zone } from './model.ts';
import { complexRepr } from './numbers.ts';
import { bytesRepr, shorten, stringRepr } from './strings.ts';

/**
 * A value on one short line, for people. It leaves out the type, which is shown beside it, and its cost
 * depends on `length` alone.
 */
export function preview(value: Value, length = 80): string {
  return shorten(render(value, length), length);
}

function render(value: Value, room: number): string {
  if ('items' in value) return renderContainer(value, room);
  switch (value.kind) {
    case 'null':
      return 'None';
    case 'undefined':
      return 'undefined';
    case 'bool':
      return value.value ? 'True' : 'False';
    case 'str':
      return stringRepr(value.value.slice(0, room));
    case 'bytes':
    case 'bytearray':
      return bytesRepr(value.data.subarray(0, room));
    case 'binary':
      return `${bytesRepr(value.data.subarray(0, room))} subtype ${value.subtype}`;
    case 'uuid':
      return dashedUuid(value.text);
    case 'fraction':
      return `${value.numerator}/${value.denominator}`;
    case 'complex':
      return complexRepr(value.real, value.imag);
    case 'regex':
      return `/${value.pattern.slice(0, room)}/${value.flags}`;
    case 'date':
      return isoDate(value);
    case 'time':
      return isoTime(value) + clockNotes(value);
    case 'datetime':
      return isoDateTime(value, ' ') + clockNotes(value);
    case 'timedelta':
      return durationText(value);
    case 'tzinfo':
      return value.zone.kind === 'offset' ? `UTC${isoOffset(value.zone.seconds)}` : zoneName(value.zone);
    case 'enum':
      return renderEnum(value.name, value.member, value.value && render(value.value, room - 1));
    case 'ndarray':
    case 'npscalar':
      return renderArray(value, room);
    case 'symbol':
      return value.module ? `${value.module}.${value.name}` : value.name;
    case 'ref':
      return room > 8 ? `↪ ${render(value.target, Math.floor(room / 2))}` : '↪ …';
    default:
      return value.text.slice(0, room + 1);
  }
}

function renderEnum(name: string, member: string | undefined, value: string | undefined): string {
  if (member === undefined) return `${name}(${value})`;
  return value === undefined ? `${name}.${member}` : `${name}.${member}: ${value}`;
}

function zoneName(zone: Zone): string {
  if (zone.kind === 'local') return 'local time';
  return zone.kind === 'named' ? zone.key : (zone.label ?? '');
}

function clockNotes({ zone, fold }: Clock): string {
  const name = zone ? zoneName(zone) : '';
  return (name ? ` ${name}` : '') + (fold ? ' fold=1' : '');
}

function joinWithin(count: number, room: number, part: (index: number, room: number) => string): string {
  let text = '';
  for (let index = 0; index < count; index++) {
    if (text.length >= room) return `${text}…`;
    text += (index > 0 ? ', ' : '') + part(index, room - text.length);
  }
  return text;
}

function bracketsOf(value: Container): string {
  if (value.kind === 'dict' || value.kind === 'set' || value.kind === 'frozenset') return '{}';
  return value.kind === 'list' || value.kind === 'deque' ? '[]' : '()';
}

function renderContainer(value: Container, room: number): string {
  const [open, close] = bracketsOf(value);
  const fields = fieldsOf(value);
  const body = joinWithin(value.items.length, room - 1, (index, left) => {
    const name =
      value.kind === 'dict' ? `${render(value.keys[index], left)}: ` : fields ? `${fields[index]}=` : '';
    return name + render(value.items[index], Math.max(left - name.length, 0));
  });
  const lone = value.kind === 'tuple' && value.items.length === 1 ? ',' : '';
  const maxlen = value.kind === 'deque' && value.maxlen !== undefined ? ` maxlen=${value.maxlen}` : '';
  return open + body + lone + close + maxlen;
}

function renderArray(array: ArrayValue, room: number): string {
  const { shape } = array;
  const level = (depth: number, row: number, left: number): string =>
    depth === shape.length
      ? render(cellAt(array, row), left)
      : `[${joinWithin(shape[depth], left - 1, (index, rest) => level(depth + 1, row * shape[depth] + index, rest))}]`;
  const cells = level(0, 0, room);
  return array.kind === 'npscalar' || array.typedArray ? cells : `${cells} ${array.dtype}`;
}
