import { fieldsOf } from '../../src/codec/value/members.ts';
import type { Container, Value } from '../../src/codec/value/model.ts';
import { pathStep, type Trail } from '../../src/codec/value/paths.ts';
import { preview } from '../../src/codec/value/preview.ts';
import { typeName, type Language } from '../../src/codec/value/type-names.ts';
import { visit } from '../../src/codec/value/walk.ts';
import { SEARCHED_PREVIEW_LENGTH } from '../limits.ts';
import type { Search } from './protocol.ts';

function literalPattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

function textOf(value: Value): string {
  if (value.kind === 'str') return value.value;
  if (value.kind === 'int' || value.kind === 'float') return value.text;
  return value.kind === 'null' ? 'None null' : preview(value, SEARCHED_PREVIEW_LENGTH);
}

function keyOf(parent: Container, index: number): string {
  return parent.kind === 'dict' ? textOf(parent.keys[index]) : (fieldsOf(parent)?.[index] ?? '');
}

/** A path's ending, or with a leading `$` a whole path. `[*]` and `.*` stand for any one step. */
function pathPattern(text: string): RegExp {
  const anyStep = '(?:\\[[^\\]]*\\]|\\.[^.[]*)';
  const body = text
    .split(/\[\*\]|\.\*/)
    .map(literalPattern)
    .join(anyStep);
  return new RegExp(`${text.startsWith('$') ? '^' : ''}${body}[^.[]*$`, 'i');
}

/** The places, in document order, of the values that match. Case is ignored. */
export function search(root: Value, { text, by }: Search, language?: Language): (Trail | undefined)[] {
  const byPath = by === 'path' || (by === 'anything' && /^\$[.[]/.test(text));
  const pattern = byPath ? pathPattern(text) : new RegExp(literalPattern(text), 'i');
  const looksAt = (part: Search['by']): boolean => !byPath && (by === part || by === 'anything');
  const [inKeys, inValues, inTypes] = [looksAt('key'), looksAt('value'), looksAt('type')];
  // Among everything else, "st" should not find every str and list.
  const isType = (name: string): boolean =>
    by === 'type' ? pattern.test(name) : name.toLowerCase() === text.toLowerCase();

  const matches: (Trail | undefined)[] = [];
  const levels: { parent: Container; next: number; trail: Trail | undefined; path: string }[] = [];
  visit(root, (value, depth) => {
    const level = depth > 0 ? levels[depth - 1] : undefined;
    const index = level ? level.next++ : 0;
    const trail = level && { outer: level.trail, index };
    const path = byPath ? (level ? level.path + pathStep(level.parent, index) : '$') : '';
    const found =
      (byPath && pattern.test(path)) ||
      (inKeys && level && pattern.test(keyOf(level.parent, index))) ||
      (inValues && !('items' in value) && pattern.test(textOf(value))) ||
      (inTypes && isType(typeName(value, language)));
    if (found) matches.push(trail);
    if ('items' in value) levels[depth] = { parent: value, next: 0, trail, path };
  });
  return matches;
}
