import { dict, int, list, make, tuple } from '../../value/build.ts';
import type { Span, Value } from '../../value/model.ts';
import type { Findings } from '../../value/problems.ts';
import { TERM_FOLLOWS, type Dialect, type Reading } from '../brackets/dialect.ts';
import {
  reachNextValue,
  readPrinted,
  recover,
  reportRecovery,
  skipStrayPunctuation,
} from '../brackets/document.ts';
import { Frame, type Bracket } from '../brackets/frame.ts';
import { BracketParser } from '../brackets/parser.ts';
import { startsTerm } from '../brackets/plain-items.ts';
import { unknownName } from '../constructors/unknown-name.ts';
import { Shapes, type Shape } from '../json/shapes.ts';
import { SYNTAX_LIMITS } from '../limits.ts';
import { readMending } from '../mending/mend.ts';
import { codeAt, isSpelledAt } from '../scanning/characters.ts';
import { asides, Scanner } from '../scanning/scanner.ts';
import { readAngleRepr } from './angle-reprs.ts';
import { constructorFor } from './constructors/table.ts';
import { readCycleMarker } from './cycles.ts';
import { Hashing } from './hashing.ts';
import { valueOfName } from './names.ts';
import { readNumber } from './numbers.ts';
import { readPlainString, readPlainTerm } from './plain-terms.ts';
import { mayHoldTables, readPrintedTable } from './printed-tables.ts';
import { readStrings, startsString } from './strings.ts';
import { IDENTIFIER, tableName } from './known-names.ts';
import { TAGGED_OPENING, valueOfTagged } from './tagged-reprs.ts';
import { readUnparsedCall } from './unread-calls.ts';
import { Word, Words } from './words.ts';

const NAME = new RegExp(String.raw`${IDENTIFIER}(?:\.(?:${IDENTIFIER}|<locals>))*`, 'uy');
const ASIDE = /#[^\r\n]*|\\(?=[\r\n])|;(?=\s*$)|(?<=\n)\.\.\. |[\f\v]/y;
const ASIDES = asides(/[#;.]/, (scanner) => scanner.skip(ASIDE));
const IMPORT = /(?:from [\w.]+ )?import [\w., *]+(?=[\r\n#;]);?/y;
const ASSIGNMENT = new RegExp(
  String.raw`(?:>>> *)?[\p{ID_Start}_][\p{ID_Continue}.]*(?:: [\w.[\], |]{1,200}| *)=(?!=)|>>>|Out\[\d+\]:`,
  'uy',
);
const NEXT_FIELD = /(?<= )[A-Za-z_]\w*=(?=[\w'"([{<-])/y;
const CLOCK_OFFSET = /([+-])(\d\d):(\d\d)(?::(\d\d))?(?=\))/y;
/** pandas puts no comma after the `...` in an index, and prints `length=` at its end. */
const INDEX_GAP = /\.\.\.\s+(?=[^\s\]])/y;
const KEYWORD_SIGN = / *=(?!=)/y;
const NUMBER_WORD = /^(?:(?:np|numpy|math)\.)?(?:nan|inf|infinity)j?$/i;
const BRACKETED_KEY = /(?:\[[^\]\n]{0,200}\]|\{[^}\n]{0,200}\})\s*:/y;
const NO_KEYWORDS: readonly undefined[] = [];

/** Constructors whose argument's brackets spell the collection itself, not a level inside it. */
const COLLECTIONS = new Set('list tuple set frozenset dict deque defaultdict Counter OrderedDict'.split(' '));

/** What an enum or an array counts as inside another. Later stages recurse into these, so they must be few. */
const NESTED_LEAF_LEVELS = 10;

class CallFrame extends Frame {
  readonly word: Word;

  constructor(outer: Frame, word: Word, start: number, end: number, levels: number) {
    super(outer, 'call', start, end, word.name, levels);
    this.word = word;
  }
}

export class PythonGrammar implements Dialect {
  /** V8 drops compiled code when the last instance of a class that it uses is collected. These keep it. */
  static readonly idle = [new BracketParser(new PythonGrammar(''), false), new Shapes()];

  readonly scanner: Scanner;
  readonly hasParentheses = true;
  readonly hasEllipsis = true;
  readonly nouns = { list: 'list', dict: 'dict' };
  readonly #hashing: Hashing;
  readonly #words = new Words();
  readonly #shapes: Shapes | undefined;
  #mayHoldTables: boolean | undefined = undefined;

  constructor(text: string) {
    this.scanner = new Scanner(text, ASIDES);
    this.#hashing = new Hashing(this.scanner.findings);
    this.#shapes = text.length < SYNTAX_LIMITS.keysWithSpans ? undefined : new Shapes();
  }

  readPlain(frame: Frame, code: number): Value | undefined {
    return (code === 0x27 && this.#readSharedKey(frame)) || readPlainTerm(this.scanner, code);
  }

  readKeyword(frame: Frame): void {
    const { scanner } = this;
    const { text, at: start } = scanner;
    const word = text.charCodeAt(start) > 0x40 ? this.#words.read(scanner) : undefined;
    if (word && text.charCodeAt(scanner.at) === 0x3d && startsTerm(codeAt(text, scanner.at + 1))) {
      (frame.keywords ??= [])[frame.size] = word.name;
      scanner.at++;
    } else scanner.at = start;
  }

  readTerm(frame: Frame, code: number): Reading | undefined {
    const { scanner } = this;
    const table =
      frame.awaitsValue && (this.#mayHoldTables ??= mayHoldTables(scanner.text)) && readPrintedTable(scanner);
    if (table) return table;
    if (code === 0x7b || code === 0x5b) {
      const lacksKey = frame.bracket === 'dict' && frame.awaitsKey && !scanner.sees(BRACKETED_KEY);
      return lacksKey ? undefined : this.#readBracket(frame, code === 0x7b ? 'set' : 'list');
    }
    if (code === 0x28) return this.#readBracket(frame, 'parens');
    if (code === 0x3c) return this.#readAngle(frame);
    if (code === 0x27 || code === 0x22 || (code > 0x7f && startsString(scanner)))
      return readStrings(scanner, frame);
    if (code === 0x2e && frame.outer?.name.endsWith('Index') && scanner.skip(INDEX_GAP)) return TERM_FOLLOWS;
    if (code > 0x39) return this.#readWord(frame);
    return this.#readClockOffset(frame) ?? readNumber(scanner) ?? readCycleMarker(scanner, frame);
  }

  /** pydantic prints a zone as `TzInfo(+02:00)`. Gives its seconds. */
  #readClockOffset(frame: Frame): Value | undefined {
    const start = this.scanner.at;
    const match = frame.name === 'TzInfo' ? this.scanner.take(CLOCK_OFFSET) : null;
    if (!match) return undefined;
    const [, sign, hours, minutes, seconds = '0'] = match;
    const total = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
    return int(sign === '-' ? 0 - total : total, this.scanner.spanFrom(start));
  }

  /** Reads a key as the next step of the dict's shape, trying the likeliest step first. */
  #readSharedKey(frame: Frame): Value | undefined {
    const { scanner } = this;
    const { text, at: start } = scanner;
    const { shape } = frame;
    if (!shape || shape.size * 2 !== frame.size || !frame.awaitsKey) return undefined;
    const outer = shape.size === 0 ? this.#enclosingShape(frame) : undefined;
    let next = outer ? outer.likelyInner : shape.likelyNext;
    let end = start + (next?.key.value.length ?? 0) + 2;
    if (!next || !isSpelledAt(text, start + 1, next.key.value) || text.charCodeAt(end - 1) !== 0x27) {
      const key = readPlainString(scanner, 0x27);
      [end, scanner.at] = [scanner.at, start];
      next = key && text[end] === ':' ? this.#shapes?.extend(shape, key.value) : undefined;
      if (outer) outer.likelyInner = next;
      else shape.likelyNext = next;
    }
    if (!next || text.charCodeAt(end) !== 0x3a) return undefined;
    frame.shape = next;
    scanner.at = end;
    return next.key;
  }

  #enclosingShape({ outer }: Frame): Shape | undefined {
    return outer?.shape ?? outer?.outer?.shape;
  }

  needsAllItems({ bracket, name }: Frame): boolean {
    return bracket === 'call' && constructorFor(name) !== undefined && !COLLECTIONS.has(tableName(name));
  }

  build(frame: Frame, at: Span): Value {
    if (frame.bracket === 'dict') return this.#buildDict(frame, at);
    const items = frame.items();
    switch (frame.bracket) {
      case 'list':
        return list(items, at);
      case 'set':
        return items.length === 0
          ? dict([], items, at)
          : make('set', { items: this.#hashing.members(items) }, at);
      case 'call': {
        const { name, keywords = NO_KEYWORDS, refs } = frame;
        const call = { start: at.start, end: at.end, name, items, keywords, scanner: this.scanner };
        return (frame as CallFrame).word.callee.build(call, this.#hashing, refs !== undefined);
      }
      case 'tagged':
        return valueOfTagged(frame.name, items, at, this.scanner);
      default:
        if (items.length !== 1 || frame.separators?.length)
          return { kind: 'tuple', start: at.start, end: at.end, items };
        // A reference to brackets that only group would lead to itself.
        if (frame.refs) return tuple(items, at);
        return items[0].kind === 'complex' ? { ...items[0], ...at } : items[0];
    }
  }

  #readBracket(frame: Frame, bracket: Bracket): Reading {
    const { scanner } = this;
    const start = scanner.at;
    const marker = scanner.text.charCodeAt(start + 1) === 0x2e ? readCycleMarker(scanner, frame) : undefined;
    if (marker) return marker;
    const inner = new Frame(
      frame,
      bracket,
      start,
      ++scanner.at,
      '',
      this.#spellsCollection(frame, bracket) ? 0 : 1,
    );
    if (bracket === 'set') inner.shape = this.#shapes?.empty;
    return inner;
  }

  /** True for the list in `deque([…])`, and for the list and its pairs in `OrderedDict([(…)])`. */
  #spellsCollection(frame: Frame, bracket: Bracket): boolean {
    if (frame.bracket === 'call')
      return frame.keywords?.[frame.size] === undefined && COLLECTIONS.has(tableName(frame.name));
    const { outer } = frame;
    return (
      bracket === 'parens' &&
      frame.bracket === 'list' &&
      outer?.depth === frame.depth &&
      /dict$/i.test(outer.name)
    );
  }

  #levelsOfLeaf(innermost: Frame): number {
    for (let frame: Frame | undefined = innermost; frame; frame = frame.outer)
      if (frame.bracket === 'tagged' || frame.name.endsWith('array')) return NESTED_LEAF_LEVELS;
    return 1;
  }

  #readAngle(frame: Frame): Reading {
    const { scanner } = this;
    const start = scanner.at;
    const member = scanner.take(TAGGED_OPENING);
    if (member) return new Frame(frame, 'tagged', start, scanner.at, member[1], this.#levelsOfLeaf(frame));
    return readCycleMarker(scanner, frame) ?? readAngleRepr(scanner);
  }

  #readWord(frame: Frame): Reading | undefined {
    const { scanner } = this;
    const { text, at: start } = scanner;
    const word = this.#words.read(scanner) ?? (scanner.skip(NAME) && new Word(text.slice(start, scanner.at)));
    if (!word) return undefined;
    const end = scanner.at;
    const { name } = word;
    const next = text[end];
    if (next === '(' && name === 'namespace' && text.startsWith('(...)', end)) {
      scanner.at = start;
      return readCycleMarker(scanner, frame);
    }
    const unparsed = next === '(' && word.mayBeUnparsed && readUnparsedCall(scanner, name, start);
    if (unparsed) return unparsed;
    if (next === '(')
      return new CallFrame(frame, word, start, ++scanner.at, word.isArray ? this.#levelsOfLeaf(frame) : 1);
    if (word.constant && (next === ',' || next === ')')) return word.constant({ start, end });
    if (frame.bracket === 'call' && scanner.skip(KEYWORD_SIGN)) {
      (frame.keywords ??= [])[frame.size] = name;
      return TERM_FOLLOWS;
    }
    scanner.at = start;
    if ((next === "'" || next === '"') && startsString(scanner)) return readStrings(scanner, frame);
    const number = NUMBER_WORD.test(name) ? readNumber(scanner) : undefined;
    if (number) return number;
    scanner.at = end;
    return valueOfName(scanner, name, { start, end }) ?? unknownName(scanner, frame, name, { start, end });
  }

  #buildDict(frame: Frame, at: Span): Value {
    const items = frame.items();
    const shared = frame.shape?.size === items.length && this.#shapes?.keysOf(frame.shape);
    if (shared) return { kind: 'dict', start: at.start, end: at.end, items, keys: shared };
    const keys = frame.keys();
    this.#hashing.checkKeys(keys);
    return dict(keys, items, at);
  }
}

/** Reads the value after any imports and one assignment. `print` gives a pydantic model as `id=1 name='a'`. */
function readDocument(parser: BracketParser, grammar: PythonGrammar): Value | undefined {
  const { scanner } = grammar;
  do scanner.skipTrivia();
  while (scanner.skip(IMPORT));
  const firstField = /^\w+(?==$)/.exec(scanner.takeText(ASSIGNMENT))?.[0];
  skipStrayPunctuation(grammar);
  const first = parser.value();
  const models = [{ fields: [firstField ?? ''], items: first ? [first] : [] }];
  while (firstField && scanner.skipTrivia() && scanner.sees(NEXT_FIELD)) {
    const name = scanner.takeText(NEXT_FIELD).slice(0, -1);
    const value = parser.value();
    if (!value) break;
    // A model has each field once, so the first one again starts the next model.
    if (name === firstField && models[0].items.length > 1) models.push({ fields: [], items: [] });
    models[models.length - 1].fields.push(name);
    models[models.length - 1].items.push(value);
  }
  if (models[0].items.length < 2) return readPrinted(parser, first, (all, at) => tuple(all, at));
  reachNextValue(grammar, () => false);
  const around = (items: Value[]): Span => ({ start: items[0].start, end: items[items.length - 1].end });
  const records = models.map((model) =>
    make('record', { name: 'Model', sort: 'model', ...model }, around(model.items)),
  );
  const message =
    'This is how print() shows a pydantic model. It leaves out the class, so that is called Model here.';
  scanner.noteOnce('printed-model', message, records[0]);
  return records.length > 1 ? make('list', { items: records }, around(records)) : records[0];
}

/** May throw a `LimitError`. */
export function parsePython(
  text: string,
  findings: Findings,
  onProgress?: (fraction: number) => void,
): Value | undefined {
  return reportRecovery(
    readMending(text, 'code', (version) =>
      recover(() => new PythonGrammar(version), readDocument, onProgress),
    ),
    findings,
  );
}
