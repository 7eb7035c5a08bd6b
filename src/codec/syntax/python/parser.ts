import { dict, int, list, make, str } from '../../value/build.ts';
import type { Span, Value } from '../../value/model.ts';
import type { Findings } from '../../value/problems.ts';
import { BracketParser } from '../brackets/parser.ts';
import { Cursor } from '../scanning/scanner.ts';
import type { Bracket, Frame } from '../brackets/frame.ts';
import { Shapes, type Shape } from '../json/shapes.ts';
import { readAngleRepr } from './angle-reprs.ts';
import { constructorFor, valueOfCall } from './constructors/table.ts';
import { readCycleMarker } from './cycles.ts';
import { Hashing } from './hashing.ts';
import { valueOfName } from './names.ts';
import { readNumber } from './numbers.ts';
import { isMemberValueNext, isSpelledAt, readPlainString, readPlainTerm } from './plain-terms.ts';
import { readStrings, startsString } from './strings.ts';
import { tableName } from './known-names.ts';

const IDENTIFIER = String.raw`[\p{ID_Start}_]\p{ID_Continue}*`;
const NAME = new RegExp(String.raw`${IDENTIFIER}(?:\.(?:${IDENTIFIER}|<locals>))*`, 'uy');
const ASCII_NAME = /[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*(?=[(=,)])/y;
const ENUM_OPENING = new RegExp(String.raw`<(${IDENTIFIER}\.[\p{ID_Continue}|]+): `, 'uy');
const ASIDES = /#[^\r\n]*|\\(?=[\r\n])|;(?=\s*$)|(?<=\n)\.\.\. /y;
const IMPORT = /(?:from [\w.]+ )?import [\w., *]+(?=[\r\n#;]);?/y;
const ASSIGNMENT = new RegExp(
  String.raw`(?:>>> *)?[\p{ID_Start}_][\p{ID_Continue}.]*(?:: [\w.[\], |]{1,200}| *)=(?!=)|>>>|Out\[\d+\]:`,
  'uy',
);
const NEXT_FIELD = /(?<= )([A-Za-z_]\w*)=(?=[\w'"([{<-])/y;
const CLOCK_OFFSET = /([+-])(\d\d):(\d\d)(?::(\d\d))?(?=\))/y;
const KEYWORD_SIGN = / *=(?!=)/y;
const NUMBER_WORD = /^(?:(?:np|numpy|math)\.)?(?:nan|inf|infinity)j?$/i;
const NO_KEYWORDS: readonly undefined[] = [];

/** Constructors whose argument's brackets spell the collection itself, not a level inside it. */
const COLLECTIONS = new Set('list tuple set frozenset dict deque defaultdict Counter OrderedDict'.split(' '));

/** What an enum or an array counts as inside another. Later stages recurse into these, so they must be few. */
const NESTED_LEAF_LEVELS = 10;

/** Below this size every key keeps its own span; above it, dicts of one shape share their keys. */
const SHARED_KEYS_FROM = 100_000;

export class PythonParser extends BracketParser {
  readonly #hashing: Hashing;
  readonly #shapes: Shapes | undefined;
  readonly #firstField: string | undefined;

  constructor(text: string, findings: Findings, onProgress?: (fraction: number) => void) {
    super(new Cursor(text, findings, ASIDES, '#\\;.'), onProgress);
    this.#hashing = new Hashing(findings);
    this.#shapes = text.length < SHARED_KEYS_FROM ? undefined : new Shapes();
    do this.cursor.skipSpace();
    while (this.cursor.skip(IMPORT));
    this.#firstField = /^\w+(?==$)/.exec(this.cursor.take(ASSIGNMENT)?.[0] ?? '')?.[0];
  }

  /** Reads a run of plain items in one go, and then whatever else comes next. */
  protected readTerm(first: number): boolean {
    const { cursor, frame } = this;
    const { text } = cursor;
    for (let code = first; ; code = text.charCodeAt(cursor.position)) {
      if (code === 0x27 && this.#readSharedKey(frame)) code = text.charCodeAt(cursor.position);
      const value = readPlainTerm(cursor, code);
      if (!value) {
        const start = cursor.position;
        this.#readOtherTerm(code);
        return cursor.position > start;
      }
      this.add(value);
      if (!this.skipPlainComma()) return true;
    }
  }

  #readOtherTerm(code: number): void {
    const { cursor } = this;
    if (code === 0x27 || code === 0x22) return this.add(readStrings(cursor, this.awaitsMemberValue()));
    if (code === 0x7b) return this.#readBracket('set');
    if (code === 0x5b) return this.#readBracket('list');
    if (code === 0x28) return this.#readBracket('parens');
    if (code === 0x3c) return this.#readAngle();
    if (code > 0x39) return this.#readWord();
    const value = this.#readClockOffset() ?? readNumber(cursor) ?? readCycleMarker(cursor, this.frame);
    if (value) this.add(value);
  }

  /** pydantic prints a zone as `TzInfo(+02:00)`. Gives its seconds. */
  #readClockOffset(): Value | undefined {
    const start = this.cursor.position;
    const match = this.frame.name === 'TzInfo' ? this.cursor.take(CLOCK_OFFSET) : null;
    if (!match) return undefined;
    const [, sign, hours, minutes, seconds = '0'] = match;
    const total = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
    return int(sign === '-' ? 0 - total : total, this.cursor.spanFrom(start));
  }

  /** Reads a key and its colon as the next step of the dict's shape, trying the likeliest step first. */
  #readSharedKey(frame: Frame): boolean {
    const { cursor } = this;
    const { text, position: start } = cursor;
    const { shape } = frame;
    if (!shape || shape.size * 2 !== this.count - frame.base) return false;
    const outer = shape.size === 0 ? this.#enclosingShape(frame) : undefined;
    let next = outer ? outer.likelyInner : shape.likelyNext;
    let end = start + (next?.key.value.length ?? 0) + 2;
    if (!next || !isSpelledAt(text, start + 1, next.key.value) || text.charCodeAt(end - 1) !== 0x27) {
      const key = readPlainString(cursor, 0x27);
      [end, cursor.position] = [cursor.position, start];
      next = key && isMemberValueNext(text, end) ? this.#shapes?.extend(shape, key.value) : undefined;
      if (outer) outer.likelyInner = next;
      else shape.likelyNext = next;
    }
    if (!next || !isMemberValueNext(text, end)) return false;
    frame.shape = next;
    frame.bracket = 'dict';
    this.values[this.count++] = next.key;
    cursor.position = end + 2;
    return true;
  }

  #enclosingShape({ outer }: Frame): Shape | undefined {
    return outer?.shape ?? outer?.outer?.shape;
  }

  /** `print` gives a pydantic model as `id=1 name='a'`. */
  protected override readsRootField(): boolean {
    const { frame, count } = this;
    const isNext = this.#firstField !== undefined && count === (frame.keywords?.length ?? 1);
    const field = isNext ? this.cursor.take(NEXT_FIELD) : null;
    if (field) (frame.keywords ??= [this.#firstField]).push(field[1]);
    return field !== null;
  }

  protected needsAllArguments(name: string): boolean {
    return constructorFor(name) !== undefined && !COLLECTIONS.has(tableName(name));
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
        if (frame.keywords) return this.#buildFields(frame.keywords, items, at);
        if (items.length !== 1 || frame.hasComma)
          return { kind: 'tuple', start: at.start, end: at.end, items };
        // A reference to brackets that only group would lead to itself.
        if (frame.refs) return make('tuple', { items }, at);
        return items[0].kind === 'complex' ? { ...items[0], ...at } : items[0];
    }
  }

  #readBracket(bracket: Bracket): void {
    const { cursor, frame } = this;
    const start = cursor.position;
    const marker = cursor.text.charCodeAt(start + 1) === 0x2e ? readCycleMarker(cursor, frame) : undefined;
    if (marker) return this.add(marker);
    cursor.position++;
    this.open(bracket, start, '', this.#spellsCollection(bracket) ? 0 : 1);
    if (bracket === 'set') this.frame.shape = this.#shapes?.empty;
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

  #levelsOfLeaf(): number {
    for (let frame: Frame | undefined = this.frame; frame; frame = frame.outer)
      if (frame.bracket === 'tagged' || frame.name.endsWith('array')) return NESTED_LEAF_LEVELS;
    return 1;
  }

  #readAngle(): void {
    const { cursor } = this;
    const start = cursor.position;
    const member = cursor.take(ENUM_OPENING);
    if (member) this.open('tagged', start, member[1], this.#levelsOfLeaf());
    else this.add(readCycleMarker(cursor, this.frame) ?? readAngleRepr(cursor));
  }

  #readWord(): void {
    const { cursor, frame } = this;
    const { text, position: start } = cursor;
    if (!cursor.skip(ASCII_NAME) && !cursor.skip(NAME)) return;
    const end = cursor.position;
    const name = text.slice(start, end);
    const next = text[end];
    if (next === '(') {
      cursor.position++;
      return this.open('call', start, name, name.endsWith('array') ? this.#levelsOfLeaf() : 1);
    }
    if (frame.bracket === 'call' && cursor.skip(KEYWORD_SIGN)) {
      (frame.keywords ??= [])[this.count - frame.base] = name;
      return;
    }
    cursor.position = start;
    if ((next === "'" || next === '"') && startsString(cursor))
      return this.add(readStrings(cursor, this.awaitsMemberValue()));
    const number = NUMBER_WORD.test(name) ? readNumber(cursor) : undefined;
    if (number) return this.add(number);
    cursor.position = end;
    this.add(valueOfName(cursor, name, { start, end }));
  }

  #buildFields(names: readonly (string | undefined)[], items: Value[], at: Span): Value {
    const unnamed = items.at(names.length);
    if (unnamed)
      this.cursor.findings.error('missing-key', 'Expected a name and = before this value.', unnamed);
    const named = items.slice(0, names.length);
    return dict(
      named.map((_, index) => str(names[index] ?? '')),
      named,
      at,
    );
  }

  #buildDict(frame: Frame, at: Span): Value {
    const items = this.alternateItemsOf(frame, 1);
    const shared = frame.shape?.size === items.length && this.#shapes?.keysOf(frame.shape);
    if (shared) return { kind: 'dict', start: at.start, end: at.end, items, keys: shared };
    const keys = this.alternateItemsOf(frame, 0);
    this.#hashing.checkKeys(keys);
    return dict(keys, items, at);
  }
}
