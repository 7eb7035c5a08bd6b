import type { DictValue, Value } from '../../value/model.ts';
import { decimalParts } from '../../value/numbers.ts';
import { visit } from '../../value/walk.ts';
import type { Detection } from '../engine/encoding.ts';
import { isAttribute, isItem, ITEM_HOLDERS, typeOf, TYPES } from './types.ts';

/** Letters are also sizes, grades and the nodes of a graph, so `B` and an empty `L` or `M` prove nothing. */
function isTelling(json: Value): boolean {
  if (!isAttribute(json)) return false;
  const type = typeOf(json);
  const [payload] = json.items;
  if (type === 'N') return payload.kind === 'str' && decimalParts(payload.value) !== undefined;
  return type === 'L' || type === 'M' ? (payload as DictValue).items.length > 0 : type !== 'B';
}

function hasTelling(root: Value, wanted: number): boolean {
  let count = 0;
  visit(root, (json) => {
    if (count < wanted && isTelling(json)) count++;
    return count < wanted;
  });
  return count >= wanted;
}

const isTyped = (json: Value): boolean => json.kind === 'dict' && json.items.every(typeOf);
const holdsItems = (json: Value): boolean =>
  json.kind === 'list' ? json.items.every(isTyped) : isTyped(json);

const isFilled = (json: Value): boolean => 'items' in json && json.items.length > 0;

/** The members that hold items, each by its name. */
function heldGroups({ keys, items }: DictValue): [name: string, groups: Value[]][] {
  return keys.flatMap((key, index) => {
    if (key.kind !== 'str' || !ITEM_HOLDERS.has(key.value)) return [];
    const held = items[index];
    // BatchGetItem answers with a list of items for each table.
    return [[key.value, key.value === 'Responses' && held.kind === 'dict' ? held.items : [held]]];
  });
}

function evidenceIn(object: DictValue): string | undefined {
  const [name] =
    heldGroups(object).find(
      ([, groups]) => groups.every(holdsItems) && groups.some((group) => hasTelling(group, 1)),
    ) ?? [];
  return name && `the member ${name} holds typed attributes such as {"S": …}`;
}

const isBare = (json: Value): boolean =>
  json.kind === 'list' ? json.items.every(isItem) : isItem(json) || isAttribute(json);

function bareEvidence(json: Value, attributes: number): string | undefined {
  return isBare(json) && hasTelling(json, attributes)
    ? 'every value is a typed attribute such as {"S": …}'
    : undefined;
}

export const DETECTION: Detection = {
  key: (key) => ITEM_HOLDERS.has(key),
  object: evidenceIn,
  root: (json) => bareEvidence(json, 2),
  // With no known name round it, one attribute is too little: {"size": {"S": "small"}}.
  hint: (json) => bareEvidence(json, 1),
  touches: (key) => TYPES.some((type) => type === key),
  inPart: (part) => heldGroups(part).some(([, groups]) => groups.some(isFilled) && groups.every(holdsItems)),
  rootInParts: (_, part) => (!isBare(part) ? 'ruled-out' : hasTelling(part, 1) ? 'likely' : 'open'),
};
