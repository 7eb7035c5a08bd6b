import { childOf, type Match } from '../../src/codec/query/matches.ts';
import { LatePart, withLateParts } from '../../src/codec/value/late-parts.ts';
import { fieldsOf } from '../../src/codec/value/members.ts';
import type { Container, Value } from '../../src/codec/value/model.ts';
import { preview } from '../../src/codec/value/preview.ts';
import { Findings } from '../../src/codec/value/problems.ts';
import { literalPattern } from '../../src/codec/value/strings.ts';
import { typeName, type Language } from '../../src/codec/value/type-names.ts';
import { hasItems, visit } from '../../src/codec/value/walk.ts';
import { SEARCHED_PREVIEW_LENGTH } from '../limits.ts';
import type { QueryFault, Search } from './protocol.ts';

export interface Found {
  matches: Match[];
  fault?: QueryFault;
}

/** Finds the text anywhere, in any case. */
export function patternFor(text: string): RegExp {
  return new RegExp(literalPattern(text), 'i');
}

export function searchedText(value: Value): string {
  if (value.kind === 'str') return value.value;
  if (value.kind === 'int' || value.kind === 'float') return value.text;
  return value.kind === 'null' ? 'None null' : preview(value, SEARCHED_PREVIEW_LENGTH);
}

function keyOf(parent: Container, index: number): string {
  return parent.kind === 'dict' ? searchedText(parent.keys[index]) : (fieldsOf(parent)?.[index] ?? '');
}

function findText(root: Value, { text, by }: Search, language?: Language): Match[] {
  const pattern = patternFor(text);
  const looksAt = (part: Search['by']): boolean => by === part || by === 'anything';
  const [inKeys, inValues, inTypes] = [looksAt('key'), looksAt('value'), looksAt('type')];
  // Among everything else, "st" should not find every str and list.
  const isType = (name: string): boolean =>
    by === 'type' ? pattern.test(name) : name.toLowerCase() === text.toLowerCase();

  const matches: Match[] = [];
  const levels: { parent: Container; next: number; match: Match }[] = [];
  visit(root, (value, depth) => {
    const level = depth > 0 ? levels[depth - 1] : undefined;
    const index = level ? level.next++ : 0;
    const match = level ? childOf(level.match, level.parent, index) : { value };
    const found =
      (inKeys && level && pattern.test(keyOf(level.parent, index))) ||
      (inValues && !hasItems(value) && pattern.test(searchedText(value))) ||
      (inTypes && isType(typeName(value, language)));
    if (found) matches.push(match);
    if (hasItems(value)) levels[depth] = { parent: value, next: 0, match };
  });
  return matches;
}

const jsonPath = new LatePart('JSONPath', () => import('../../src/codec/query/query.ts'));

/** Runs JSONPath. It waits for the parser here, since callers keep the promise and would not start again. */
export async function findPath(root: Value, path: string): Promise<Found> {
  const engine = await withLateParts(() => jsonPath.get());
  const findings = new Findings();
  const matches = engine.findMatches(root, path, findings) ?? [];
  const finding = findings.all.at(0);
  const offset = finding?.code === 'bad-query' ? finding.start : undefined;
  return { matches, fault: finding && { message: finding.message, offset } };
}

/** Text such as `$oid` is no query: it is what tags look like. */
export async function search(root: Value, asked: Search, language?: Language): Promise<Found> {
  const isQuery = asked.by === 'path' || (asked.by === 'anything' && /^\$\s*[.[]/.test(asked.text));
  return isQuery ? findPath(root, asked.text) : { matches: findText(root, asked, language) };
}
