import { cellAt, toNestedLists } from '../../value/arrays.ts';
import { dictOf, float, int, list, nullValue, str } from '../../value/build.ts';
import { dashedUuid, toBase64 } from '../../value/bytes.ts';
import { totalSeconds } from '../../value/calendar.ts';
import { compatForm, fieldsAsDict } from '../../value/custom-types.ts';
import { isoDate, isoDateTime, isoMonths, isoTime } from '../../value/iso.ts';
import { dereference, fieldsOf } from '../../value/members.ts';
import type { Container, FractionValue, Value } from '../../value/model.ts';
import { isFiniteText, ratioToNumber } from '../../value/numbers.ts';
import { preview } from '../../value/preview.ts';

/** Bounds the text of a container, which may hold a cycle. */
const MAX_CONTAINER_TEXT = 100_000;

const OPTIONAL_FIELDS = new Set(['error.cause', 'dbref.database', 'dbref.extra', 'code.scope']);

function fieldsOrItems(value: Container): Value {
  const fields = fieldsOf(value);
  if (!fields) return list(value.items);
  return dictOf(
    fields
      .map((field, index) => [field, value.items[index]] as const)
      .filter(([field, item]) => item.kind !== 'null' || !OPTIONAL_FIELDS.has(`${value.kind}.${field}`)),
  );
}

function nearestToDecimal(text: string): Value {
  if (!isFiniteText(text)) return float(text.includes('NaN') ? 'NaN' : text);
  return /[.e]/i.test(text) ? float(text) : int(text);
}

function nearestToFraction({ numerator, denominator }: FractionValue): Value {
  if (denominator === 1n) return int(numerator);
  const ratio = ratioToNumber(numerator, denominator);
  return Number.isFinite(ratio) ? float(ratio) : int(numerator / denominator);
}

/**
 * One step towards JSON. Children are left as they are, and the result may need another step, as an enum's
 * value does. JSON's own kinds and refs come back unchanged.
 */
export function nearest(value: Value): Value {
  switch (value.kind) {
    case 'null':
    case 'bool':
    case 'int':
    case 'float':
    case 'str':
    case 'list':
    case 'dict':
    case 'ref':
      return value;
    case 'undefined':
      return nullValue();
    case 'decimal':
    case 'decimal128':
      return nearestToDecimal(value.text);
    case 'fraction':
      return nearestToFraction(value);
    case 'complex':
      return dictOf([
        ['real', float(value.real)],
        ['imag', float(value.imag)],
      ]);
    case 'bytes':
    case 'bytearray':
    case 'binary':
      return str(toBase64(value.data));
    case 'uuid':
      return str(dashedUuid(value.text));
    case 'objectid':
    case 'url':
    case 'currency':
    case 'path':
    case 'opaque':
      return str(value.text);
    case 'regex':
      return str(
        value.flags || value.dialect === 'javascript' ? `/${value.pattern}/${value.flags}` : value.pattern,
      );
    case 'date':
      return str(isoDate(value));
    case 'time':
      return str(isoTime(value));
    case 'datetime':
      return str(isoDateTime(value));
    case 'timedelta':
      return float(totalSeconds(value));
    case 'months':
      return str(isoMonths(BigInt(value.text)));
    case 'tzinfo':
    case 'symbol':
      return str(preview(value, MAX_CONTAINER_TEXT));
    case 'minkey':
      return str('MinKey');
    case 'maxkey':
      return str('MaxKey');
    case 'enum':
      return value.value ?? str(value.member ?? value.name);
    case 'ndarray':
      return toNestedLists(value);
    case 'npscalar':
      return cellAt(value, 0);
    // A wrapper around a bare ref stays an object: the ref may lead back to it, and a cycle needs a container.
    case 'custom': {
      const form = compatForm(value, nearestText);
      return form.kind === 'ref' ? fieldsAsDict(value) : form;
    }
    case 'record':
      if (value.storage === 'arguments') return list(value.items);
      return value.storage === 'payload' && value.items[0].kind !== 'ref'
        ? value.items[0]
        : fieldsOrItems(value);
    default:
      return fieldsOrItems(value);
  }
}

/** A value as a key, or inside other text: its nearest JSON without quotes, or a container as Python shows it. */
export function nearestText(value: Value): string {
  const target = dereference(value);
  if (value.kind === 'ref' && 'items' in target) return preview(target, MAX_CONTAINER_TEXT);
  let json = target;
  for (let next = nearest(json); next !== json; next = nearest(json)) json = next;
  if (json.kind === 'str') return json.value;
  if (json.kind === 'int' || json.kind === 'float') return json.text;
  if (json.kind === 'bool') return String(json.value);
  return json.kind === 'null' ? 'null' : preview(target, MAX_CONTAINER_TEXT);
}
