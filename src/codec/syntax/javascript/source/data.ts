// Constant data is built while it is parsed, so that a module of fixtures costs no more than its JSON would.

import { areFewStrings, jsDate, primitiveKey } from '../../../value/javascript.ts';
import type { DictValue, ListValue, Span, Value } from '../../../value/model.ts';
import { dottedName, isForm, type Statement } from './tree.ts';

/** An array or an object with something in it to fold, or a pattern. Any other container is finished data. */
export type Literal = (ListValue | DictValue) & { isCode: true };

export const isCode = (term: Value): term is Literal => (term as Partial<Literal>).isCode === true;

export function asCode(literal: ListValue | DictValue): Literal {
  const { start, end, items } = literal;
  return literal.kind === 'list'
    ? { kind: 'list', start, end, items, isCode: true }
    : { kind: 'dict', start, end, items, keys: literal.keys, isCode: true };
}

/** A day, or an instant with its offset. Any other text may be in local time, which is a guess to report. */
const ISO_INSTANT = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d))?$/;

/** Whether a Set or a Map would keep each of these as it is. */
function areDistinct(keys: Value[]): boolean {
  if (areFewStrings(keys)) return true;
  const identities = new Set(keys.map((key) => (key.kind === 'undefined' ? undefined : primitiveKey(key))));
  const hasSignedZero = keys.some((key) => key.kind === 'float' && Number(key.text) === 0);
  return identities.size === keys.length && !identities.has(undefined) && !hasSignedZero;
}

const dataItems = (source: Value | undefined): Value[] | undefined =>
  !source ? [] : source.kind === 'list' && !isCode(source) ? source.items : undefined;

const isPair = (item: Value): item is ListValue =>
  item.kind === 'list' && item.items.length === 2 && item.items[1].kind !== 'undefined';

type Builder = (argument: Value | undefined, at: Span) => Value | undefined;

/** Each gives nothing where there is anything to report or to work out, which is left to `library/`. */
const BUILDERS: ReadonlyMap<string, Builder> = new Map(
  Object.entries<Builder>({
    Date(when, at) {
      if (when?.kind === 'int' && !when.subtype) return jsDate(Number(when.text), at);
      return when?.kind === 'str' && ISO_INSTANT.test(when.value)
        ? jsDate(Date.parse(when.value), at)
        : undefined;
    },
    Set(source, at) {
      const items = dataItems(source);
      return items && areDistinct(items) ? { kind: 'set', start: at.start, end: at.end, items } : undefined;
    },
    Map(source, { start, end }) {
      const pairs = dataItems(source);
      if (!pairs?.every(isPair)) return undefined;
      const keys = pairs.map(({ items }) => items[0]);
      const items = pairs.map((pair) => pair.items[1]);
      return areDistinct(keys) ? { kind: 'dict', start, end, items, keys, subtype: 'Map' } : undefined;
    },
  }),
);

/** The names that finished data takes to be JavaScript's own. */
export const DATA_CLASSES: readonly string[] = [...BUILDERS.keys()];

/** What an item of a literal comes to, if that needs no folding. */
function dataOf(item: Value): Value | undefined {
  if (item.kind !== 'opaque') return isCode(item) ? undefined : item;
  if (!isForm(item, 'new') || item.operands.length > 2) return undefined;
  const [callee, argument] = item.operands;
  return isForm(callee, 'name') ? BUILDERS.get(callee.name)?.(argument, item) : undefined;
}

/** A literal's items as finished data, or nothing if one of them has to be folded. */
export function asData(items: Value[]): Value[] | undefined {
  let data = items;
  for (let index = 0; index < items.length; index++) {
    const item = dataOf(items[index]);
    if (!item) return undefined;
    if (item === items[index]) continue;
    if (data === items) data = items.slice();
    data[index] = item;
  }
  return data;
}

const isNameOrData = (term: Value): boolean =>
  (isForm(term, 'name') && term.name !== 'module') ||
  ((term.kind === 'list' || term.kind === 'dict') && !isCode(term));

/** Whether a statement at most names or exports data, as in a module of fixtures, and never looks inside it. */
export function leavesDataAlone(statement: Statement): boolean {
  if (statement.type === 'block') return statement.body.length === 0;
  if (statement.type === 'declare')
    return statement.bindings.every(
      ({ target, initial }) =>
        isForm(target, 'name') &&
        ![...DATA_CLASSES, 'module'].includes(target.name) &&
        !!initial &&
        isNameOrData(initial),
    );
  if (statement.type !== 'export' && statement.type !== 'expression') return false;
  const { term } = statement;
  const exports =
    isForm(term, 'infix') && term.name === '=' && dottedName(term.operands[0]) === 'module.exports';
  return isNameOrData(exports ? term.operands[1] : term);
}
