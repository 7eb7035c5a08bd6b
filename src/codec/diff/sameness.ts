import { fieldsOf } from '../value/members.ts';
import type { ArrayValue, ClassName, Container, DictValue, EnumValue, Leaf, Value } from '../value/model.ts';
import { MAIN } from '../value/type-names.ts';
import { leafContent } from './fingerprint.ts';

// Whether two nodes mean the same, leaving aside the values inside them.

/** A reader may hand back a richer dict than it was given without losing anything. */
function sameDictType(before: DictValue, after: DictValue, roundTrip: boolean): boolean {
  if (before.subtype === after.subtype) return true;
  const plain = (value: DictValue): boolean => value.subtype === undefined || value.subtype === 'GeoJSON';
  if (plain(before) && plain(after)) return true;
  return roundTrip && plain(before) && (after.subtype === 'OrderedDict' || after.subtype === 'Map');
}

/** The main script also stands in for a module that the text did not give, so it matches any. */
function sameClass(before: ClassName, after: ClassName): boolean {
  const [from, to] = [before.module ?? MAIN, after.module ?? MAIN];
  return before.name === after.name && (from === to || from === MAIN || to === MAIN);
}

export function sameType(before: Value, after: Value, roundTrip: boolean): boolean {
  if (before.kind !== after.kind) return false;
  switch (before.kind) {
    case 'dict':
      return sameDictType(before, after as typeof before, roundTrip);
    case 'int':
      return !roundTrip || !before.subtype || before.subtype === (after as typeof before).subtype;
    case 'ndarray':
      return !roundTrip || before.typedArray === (after as typeof before).typedArray;
    case 'path':
      return before.className === (after as typeof before).className;
    case 'regex':
      return before.dialect === (after as typeof before).dialect;
    case 'custom':
      return before.type.name === (after as typeof before).type.name;
    case 'record':
    case 'namedtuple':
    case 'enum':
    case 'opaque':
      return sameClass(before, after as typeof before);
    default:
      return true;
  }
}

/** Some libraries store an enum's name and others its value, so only what both sides know is compared. */
function sameMember(before: EnumValue, after: EnumValue): boolean {
  if (before.member !== undefined && after.member !== undefined) return before.member === after.member;
  return before.value !== undefined && after.value !== undefined;
}

/** Memory layout is no part of an array's meaning. */
function sameArray(before: ArrayValue, after: ArrayValue): boolean {
  if (before.dtype !== after.dtype || before.shape.join() !== after.shape.join()) return false;
  const [left, right] = [before.cells, after.cells];
  if (left === right || Array.isArray(left)) return true;
  for (let index = 0; index < left.length; index++) if (!Object.is(left[index], right[index])) return false;
  return true;
}

/** For two leaves of one type. */
export function sameLeaf(before: Leaf, after: Leaf): boolean {
  if (before.kind === 'enum') return sameMember(before, after as typeof before);
  if ('cells' in before) return sameArray(before, after as typeof before);
  return leafContent(before) === leafContent(after);
}

/** For two containers of one type. */
export function sameFrame(before: Container, after: Container): boolean {
  if (before.kind === 'dict') return before.factory === (after as typeof before).factory;
  if (before.kind === 'deque') return before.maxlen === (after as typeof before).maxlen;
  if (before.kind !== 'namedtuple') return true;
  const [beforeFields, afterFields] = [fieldsOf(before), fieldsOf(after)];
  return !beforeFields || !afterFields || beforeFields.join() === afterFields.join();
}
