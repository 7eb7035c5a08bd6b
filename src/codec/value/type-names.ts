import { dereference, member } from './members.ts';
import type { ClassName, DictValue, Kind, Value } from './model.ts';

export const MAIN = '__main__';

const SPELLINGS: Partial<Record<Kind, string>> = {
  null: 'None',
  decimal: 'Decimal',
  decimal128: 'Decimal128',
  fraction: 'Fraction',
  uuid: 'UUID',
  objectid: 'ObjectId',
  binary: 'Binary',
  url: 'URL',
  currency: 'Currency',
  money: 'Money',
  timestamp: 'Timestamp',
  minkey: 'MinKey',
  maxkey: 'MaxKey',
  dbref: 'DBRef',
  code: 'Code',
  error: 'Error',
  dataframe: 'DataFrame',
  series: 'Series',
};

const REGEX_CLASSES = { python: 'Pattern', bson: 'Regex', javascript: 'RegExp' } as const;

/** A class whose module is not known counts as the main script's. */
export function qualifiedName({ module = MAIN, name }: ClassName): string {
  return `${module}.${name}`;
}

function dictName(value: DictValue): string {
  const geometry = value.subtype === 'GeoJSON' ? member(value, 'type') : undefined;
  return geometry?.kind === 'str' ? geometry.value : (value.subtype ?? 'dict');
}

/** What a user calls the value's type: `datetime`, `Decimal`, `OrderedDict`, `Point`. */
export function typeName(named: Value): string {
  const value = dereference(named);
  switch (value.kind) {
    case 'int':
      return value.subtype ?? 'int';
    case 'dict':
      return dictName(value);
    case 'namedtuple':
    case 'record':
    case 'enum':
    case 'opaque':
      return value.name;
    case 'custom':
      return value.type.name;
    case 'path':
      return value.className;
    case 'regex':
      return REGEX_CLASSES[value.dialect];
    case 'ndarray':
      return value.typedArray ?? 'ndarray';
    case 'npscalar':
      return `np.${value.dtype}`;
    case 'symbol':
      return value.role;
    default:
      return SPELLINGS[value.kind] ?? value.kind;
  }
}

/** Whether plain JSON has this very type. */
export function isJsonType(value: Value): boolean {
  if (value.kind === 'dict' || value.kind === 'int') return value.subtype === undefined;
  return ['null', 'bool', 'float', 'str', 'list'].includes(value.kind);
}
