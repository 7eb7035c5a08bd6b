import { dict, list, make, str } from '../../value/build.ts';
import type { Span, Value } from '../../value/model.ts';
import type { Findings } from '../../value/problems.ts';
import { BracketParser, type Bracket, type Frame } from '../calls/bracket-parser.ts';
import { Cursor } from '../calls/cursor.ts';
import { readAngleRepr } from './angle-reprs.ts';
import { valueOfCall } from './constructors/table.ts';
import { readCycleMarker } from './cycles.ts';
import { Hashing } from './hashing.ts';
import { valueOfName } from './names.ts';
import { readNumber, readPlainNumber } from './numbers.ts';
import { readStrings, startsString } from './strings.ts';
import { tableName } from './words.ts';

const IDENTIFIER = String.raw`[\p{ID_Start}_]\p{ID_Continue}*`;
const NAME = new RegExp(String.raw`${IDENTIFIER}(?:\.(?:${IDENTIFIER}|<locals>))*`, 'uy');
const ENUM_OPENING = new RegExp(String.raw`<(${IDENTIFIER}\.[\p{ID_Continue}|]+): `, 'uy');
const ASIDES = /#[^\r\n]*|\\(?=[\r\n])|;(?=\s*$)/y;
const IMPORT = /(?:from [\w.]+ )?import [\w., *]+(?=[\r\n#;]);?/y;
const ASSIGNMENT = new RegExp(
  String.raw`(?:>>> *)?${IDENTIFIER}[\w.]*(?: *: *[\w.[\], |]+)? *=(?!=)|>>>|Out\[\d+\]:`,
  'uy',
);
const KEYWORD_SIGN = / *=(?!=)/y;
const NUMBER_WORD = /^(?:(?:np|numpy|math)\.)?(?:nan|inf|infinity)j?$/i;
const NO_KEYWORDS: readonly undefined[] = [];

/** Constructors whose argument's brackets spell the collection itself, not a level inside it. */
const COLLECTIONS = new Set('list tuple set frozenset dict deque defaultdict Counter OrderedDict'.split(' '));

/** Below this size every key keeps its own span; above it, dicts of one shape share their keys. */
const SHARED_KEYS_FROM = 100_000;
const MAX_SHAPES = 4096;

export class PythonParser extends BracketParser {
  readonly #hashing: Hashing;
  /** The keys of the last dict with each first key. */
  readonly #shapes = new Map<string, Value[]>();

  constructor(text: string, findings: Findings, onProgress?: (fraction: number) => void) {
    super(new Cursor(text, findings, ASIDES, '#\\;'), onProgress);
    this.#hashing = new Hashing(findings);
    do this.cursor.skipSpace();
    while (this.cursor.skip(IMPORT));
    this.cursor.skip(ASSIGNMENT);
  }

  protected readTerm(code: number): void {
    const { cursor } = this;
    if (code === 0x27 || code === 0x22) return this.add(this.#readString(code));
    if (code === 0x7b) return this.#readBracket('set');
    if (code === 0x5b) return this.#readBracket('list');
    if (code === 0x28) return this.#readBracket('parens');
    if (code === 0x3c) return this.#readAngle();
    if (code > 0x39) return this.#readWord();
    const value = readPlainNumber(cursor) ?? readNumber(cursor) ?? readCycleMarker(cursor, this.frame);
    if (value) this.add(value);
  }

  protected build(frame: Frame, at: Span): Value {
    if (frame.bracket === 'dict') return this.#buildDict(frame, at);
    const items = this.itemsOf(frame);
    switch (frame.bracket) {
      case 'list':
        return list(items, at);
      case 'set':
        return items.length === 0
          ? dict([], items, at)
          : make('set', { items: this.#hashing.members(items) }, at);
      case 'call': {
        const { name, keywords = NO_KEYWORDS, refs } = frame;
        const call = { start: at.start, end: at.end, name, items, keywords, cursor: this.cursor };
        return valueOfCall(call, this.#hashing, refs !== undefined);
      }
      case 'tagged': {
        const [name, member] = frame.name.split('.');
        const value = items.length > 1 ? make('tuple', { items }, at) : items.at(0);
        return make('enum', { name, member, ...(value && { value }) }, at);
      }
      default:
        if (items.length !== 1 || frame.hasComma)
          return { kind: 'tuple', start: at.start, end: at.end, items };
        // A reference to brackets that only group would lead to itself.
        if (frame.refs) return make('tuple', { items }, at);
        return items[0].kind === 'complex' ? { ...items[0], ...at } : items[0];
    }
  }

  /** Takes a string without escapes that a separator follows directly; all others go the long way. */
  #readString(quote: number): Value {
    const { cursor } = this;
    const { text, position: start } = cursor;
    for (let position = start + 1; position < text.length - 1; position++) {
      const code = text.charCodeAt(position);
      if (code === quote) {
        const next = text.charCodeAt(position + 1);
        if (next !== 0x3a && next !== 0x2c && next !== 0x7d && next !== 0x5d && next !== 0x29) break;
        cursor.position = position + 1;
        return { kind: 'str', start, end: position + 1, value: text.slice(start + 1, position) };
      }
      if (code === 0x5c || code <= 0x0d) break;
    }
    return readStrings(cursor, this.awaitsMemberValue());
  }

  #readBracket(bracket: Bracket): void {
    const { cursor, frame } = this;
    const start = cursor.position;
    const marker = cursor.text.charCodeAt(start + 1) === 0x2e ? readCycleMarker(cursor, frame) : undefined;
    if (marker) return this.add(marker);
    cursor.position++;
    this.open(bracket, start, '', this.#spellsCollection(bracket) ? 0 : 1);
  }

  /** True for the list in `deque([…])`, and for the list and its pairs in `OrderedDict([(…)])`. */
  #spellsCollection(bracket: Bracket): boolean {
    const { frame } = this;
    if (frame.bracket === 'call')
      return (
        frame.keywords?.[this.count - frame.base] === undefined && COLLECTIONS.has(tableName(frame.name))
      );
    const { outer } = frame;
    return (
      bracket === 'parens' &&
      frame.bracket === 'list' &&
      outer?.depth === frame.depth &&
      /dict$/i.test(outer.name)
    );
  }

  #readAngle(): void {
    const { cursor } = this;
    const start = cursor.position;
    const member = cursor.take(ENUM_OPENING);
    if (member) this.open('tagged', start, member[1]);
    else this.add(readCycleMarker(cursor, this.frame) ?? readAngleRepr(cursor));
  }

  #readWord(): void {
    const { cursor, frame } = this;
    const { text, position: start } = cursor;
    if (!cursor.skip(NAME)) return;
    const end = cursor.position;
    const name = text.slice(start, end);
    const next = text[end];
    if (next === '(') {
      cursor.position++;
      return this.open('call', start, name);
    }
    if (name === 'None') return this.add({ kind: 'null', start, end });
    if (name === 'True' || name === 'False')
      return this.add({ kind: 'bool', start, end, value: name === 'True' });
    if (frame.bracket === 'call' && cursor.skip(KEYWORD_SIGN)) {
      (frame.keywords ??= [])[this.count - frame.base] = name;
      return;
    }
    cursor.position = start;
    if (startsString(cursor)) return this.add(readStrings(cursor, this.awaitsMemberValue()));
    const number = NUMBER_WORD.test(name) ? readNumber(cursor) : undefined;
    if (number) return this.add(number);
    cursor.position = end;
    this.add(valueOfName(cursor, name, { start, end }));
  }

  #buildDict(frame: Frame, at: Span): Value {
    const items = this.alternateItemsOf(frame, 1);
    const first = this.values[frame.base];
    const isShareable =
      this.cursor.text.length >= SHARED_KEYS_FROM && items.length > 0 && first.kind === 'str';
    const shape = isShareable ? this.#shapes.get(first.value) : undefined;
    if (shape?.length === items.length && this.#hasKeys(frame, shape)) return dict(shape, items, at);
    const keys = this.alternateItemsOf(frame, 0);
    this.#hashing.checkKeys(keys);
    if (isShareable && (shape || this.#shapes.size < MAX_SHAPES))
      this.#shapes.set(
        first.value,
        keys.map((key) => (key.kind === 'str' ? str(key.value) : key)),
      );
    return dict(keys, items, at);
  }

  #hasKeys(frame: Frame, shape: Value[]): boolean {
    for (let index = 0; index < shape.length; index++) {
      const key = this.values[frame.base + index * 2];
      const known = shape[index];
      if (key.kind !== 'str' || known.kind !== 'str' || key.value !== known.value) return false;
    }
    return true;
  }
}
