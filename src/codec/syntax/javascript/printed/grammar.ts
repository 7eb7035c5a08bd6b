import { dict, list, make, str } from '../../../value/build.ts';
import { jsBoxed, jsHole, jsSymbol } from '../../../value/javascript.ts';
import { LIMITS, LimitError } from '../../../value/limits.ts';
import type { Span, Value } from '../../../value/model.ts';
import { TERM_FOLLOWS, type Dialect, type Reading } from '../../brackets/dialect.ts';
import { Frame } from '../../brackets/frame.ts';
import { unknownName } from '../../constructors/unknown-name.ts';
import type { Scanner } from '../../scanning/scanner.ts';
import { endsItem, readPlainTerm, SharedKeys } from '../plain-terms.ts';
import { IDENTIFIER, readString, startsString } from '../tokens.ts';
import { errorOf, readErrorHeading } from './errors.ts';
import { buildArray, buildObject, dropProperties, formOf, propertiesOf } from './labelled.ts';
import type { Build, Contents } from './labelled.ts';
import { readLeaf, WORDS } from './leaves.ts';
import { leftOut } from './left-out.ts';
import { CIRCULAR, CONCATENATION, EMPTY_SLOTS, LABEL, MORE_CHARACTERS, REFERENCE } from './patterns.ts';

const NAME = new RegExp(IDENTIFIER, 'uy');
const PLAIN_KEY = /(?:[A-Za-z_$][\w$]*|0|[1-9]\d{0,14})(?=:)/y;
/** Symbols, `['__proto__']`, and in brackets a property that is not enumerable. */
const SPECIAL_KEY =
  /(?:\[?Symbol\((.{0,200}?)\)\]?|\['(__proto__)'\]|\[([A-Za-z]\w*)\]|(<\w+>|#[\w$]+))(?=: )/y;
const KEY_AMONG_ITEMS = /[A-Za-z_$][\w$]*(?=: | →| =>)/y;
const PLAIN_OPENING = /\[[\s'"\d[\]{]|\{(?! ?[.…])/y;
const BOX = /\[(?:Number|String|Boolean|BigInt|Symbol): /y;
const ARROW = / ?(?:=>|→)/y;
const FOLDED_MEMBERS = /,\s*…(?=\s*\})/y;
const PROPERTIES = / \{(?=\s+\S)/y;
const HAS_PROPERTIES = new Set<Value['kind']>(['symbol', 'datetime', 'regex', 'boxed']);

/** A bracket whose label says what it builds. */
class Labelled extends Frame {
  readonly build: Build;
  /** Where a bracket holds items, the key of each that has one. */
  readonly itemKeys: (Value | undefined)[] = [];
  /** Members that a browser folded away. */
  rest: Value | undefined = undefined;
  hasHoles = false;

  constructor(outer: Frame, bracket: 'list' | 'dict' | 'set', at: Span, build: Build) {
    super(outer, bracket, at.start, at.end);
    this.build = build;
  }
}

/** Reads what Node's `console.log` and the browsers' consoles print. */
export class PrintedGrammar implements Dialect {
  readonly scanner: Scanner;
  readonly hasParentheses = false;
  readonly hasEllipsis = true;
  /** What each `<ref *1>` marks, with a target for its mentions until it is built. */
  readonly #marked = new Map<string, { frame: Frame; target: Value }>();
  readonly #hiddenKeys = new Set<Value>();
  /** The number of slots that each run of empty ones stands for. */
  readonly #runs = new Map<Value, number>();
  readonly #sharedKeys: SharedKeys;
  #holes = 0;

  constructor(scanner: Scanner) {
    this.scanner = scanner;
    this.#sharedKeys = new SharedKeys(scanner);
  }

  readPlain(frame: Frame, code: number): Value | undefined {
    const isKey = frame.bracket === 'dict' && frame.awaitsKey;
    return isKey ? this.#sharedKeys.read(frame, code) : readPlainTerm(this.scanner, code);
  }

  readTerm(frame: Frame, code: number): Reading | undefined {
    const { scanner } = this;
    const start = scanner.at;
    const isKey = frame.bracket === 'dict' && frame.awaitsKey;
    if (startsString(scanner, code)) return str(readString(scanner, isKey), scanner.spanFrom(start));
    if (isKey) return this.#readKey();
    const mark = code === 0x3c ? scanner.take(REFERENCE)?.[1] : undefined;
    const term = this.#readValue(frame, start);
    if (mark && term instanceof Frame)
      this.#marked.set(mark, { frame: term, target: scanner.opaque('Object', scanner.spanFrom(start)) });
    return term;
  }

  #readKey(): Value | undefined {
    const { scanner } = this;
    const start = scanner.at;
    const key = scanner.takeText(PLAIN_KEY);
    return key ? str(key, scanner.spanFrom(start)) : (this.#readSpecialKey() ?? this.#readName());
  }

  #readName(pattern = NAME): Value | undefined {
    const start = this.scanner.at;
    const name = this.scanner.takeText(pattern);
    return name ? str(name, this.scanner.spanFrom(start)) : undefined;
  }

  #readSpecialKey(): Value | undefined {
    const start = this.scanner.at;
    const [found, symbol, quoted, hidden, internal] = this.scanner.take(SPECIAL_KEY) ?? [];
    if (!found) return undefined;
    const at = this.scanner.spanFrom(start);
    if (symbol !== undefined) return jsSymbol(symbol, at);
    const key = str(quoted ?? hidden ?? internal, at);
    if (!quoted) this.#hiddenKeys.add(key);
    return key;
  }

  #readValue(frame: Frame, start: number): Reading | undefined {
    const { scanner } = this;
    const { next } = scanner;
    if (next >= '0' && next <= '9') return readLeaf(scanner);
    // Nothing that is printed in brackets, such as `[Getter]` or `{ ... }`, opens with these.
    if (scanner.sees(PLAIN_OPENING)) return this.#readUnlabelled(frame);
    const heading = readErrorHeading(scanner);
    if (heading) {
      const build: Build = (contents) =>
        errorOf(scanner, heading, propertiesOf(contents), contents.hidden, contents.at);
      if (scanner.skip(PROPERTIES)) return new Labelled(frame, 'dict', scanner.spanFrom(start), build);
      return errorOf(scanner, heading, [], [], scanner.spanFrom(start));
    }
    if (frame instanceof Labelled && frame.bracket !== 'dict' && !frame.itemKeys[frame.size]) {
      const key = this.#readSpecialKey() ?? this.#readKeyAmongItems();
      if (key && (scanner.skip(/:/y) || scanner.skip(ARROW))) {
        frame.itemKeys[frame.size] = key;
        return TERM_FOLLOWS;
      }
      const run = frame.bracket === 'list' ? scanner.take(EMPTY_SLOTS) : null;
      frame.hasHoles ||= run !== null;
      if (run) return this.#emptySlots(Number(run[1] ?? run[2] ?? 1), scanner.spanFrom(start));
    }
    return (
      this.#readCircular(start) ??
      this.#readLabelled(frame, start) ??
      readLeaf(scanner) ??
      this.#readUnlabelled(frame)
    );
  }

  /** A property of an array, or a Map's key as Firefox prints it. */
  #readKeyAmongItems(): Value | undefined {
    const start = this.scanner.at;
    const key = this.#readName(KEY_AMONG_ITEMS);
    if (key?.kind !== 'str' || !WORDS.has(key.value) || this.scanner.next === ':') return key;
    this.scanner.at = start;
    return undefined;
  }

  #emptySlots(count: number, at: Span): Value {
    if ((this.#holes += count) > LIMITS.holes) throw new LimitError('holes', 'This array', at);
    const hole = jsHole(at);
    this.#runs.set(hole, count);
    return hole;
  }

  #readCircular(start: number): Value | undefined {
    const { scanner } = this;
    const match = scanner.take(CIRCULAR);
    if (!match) return undefined;
    const at = scanner.spanFrom(start);
    const marked = this.#marked.get(match[1]);
    if (!marked) return leftOut(scanner, 'Object', 'circular', at);
    const ref = make('ref', { target: marked.target }, at);
    (marked.frame.refs ??= []).push(ref);
    return ref;
  }

  #readLabelled(frame: Frame, start: number): Reading | undefined {
    const { scanner } = this;
    if (scanner.skip(BOX))
      return new Labelled(frame, 'list', scanner.spanFrom(start), ({ items, at }) =>
        items.length === 1 ? jsBoxed(items[0], at) : scanner.opaque('Object', at),
      );
    const label = scanner.take(LABEL)?.groups;
    if (!label) return undefined;
    const isArray = scanner.next === '[';
    if (scanner.skip(/\{…\}|\[…\]/y))
      return leftOut(scanner, label.name ?? 'Array', 'folded', scanner.spanFrom(start));
    const { holdsItems, build } = formOf(label, isArray);
    scanner.at++;
    return new Labelled(
      frame,
      isArray ? 'list' : holdsItems ? 'set' : 'dict',
      scanner.spanFrom(start),
      build,
    );
  }

  #readUnlabelled(frame: Frame): Reading | undefined {
    const { scanner } = this;
    const { next, at: start } = scanner;
    if (next === '[') return new Labelled(frame, 'list', { start, end: ++scanner.at }, buildArray);
    if (next === '{') return new Labelled(frame, 'dict', { start, end: ++scanner.at }, buildObject);
    const name = scanner.takeText(NAME);
    const at = scanner.spanFrom(start);
    return name ? (WORDS.get(name)?.(at) ?? unknownName(scanner, frame, name, at)) : undefined;
  }

  extend(term: Value, frame: Frame): Reading | undefined {
    const { scanner } = this;
    if (endsItem(scanner.text, scanner.at)) return undefined;
    if (term.kind === 'str') {
      if (scanner.next !== ':' && scanner.skip(CONCATENATION))
        return str(term.value + readString(scanner), scanner.spanFrom(term.start));
      if (scanner.skip(MORE_CHARACTERS))
        return {
          ...leftOut(scanner, 'string', 'characters', scanner.spanFrom(term.start)),
          specimen: term,
        } as Value;
    } else if (HAS_PROPERTIES.has(term.kind) && scanner.skip(PROPERTIES)) {
      return new Labelled(frame, 'dict', scanner.spanFrom(term.start), (contents) => {
        dropProperties(contents, 'value');
        return { ...term, end: contents.at.end };
      });
    }
    if (!(frame instanceof Labelled)) return undefined;
    if (frame.bracket === 'set' && scanner.skip(ARROW)) {
      frame.itemKeys[frame.size] = term;
      return TERM_FOLLOWS;
    }
    const start = scanner.at;
    if (frame.awaitsValue && scanner.skip(FOLDED_MEMBERS))
      frame.rest = leftOut(scanner, 'rest', 'folded', {
        start: Math.max(start, scanner.at - 1),
        end: scanner.at,
      });
    return undefined;
  }

  build(frame: Frame, at: Span): Value {
    if (frame instanceof Labelled && !frame.rest) {
      const keys = frame.build === buildObject && this.#sharedKeys.of(frame);
      if (keys) return dict(keys, frame.items(), at);
      const hasOnlyItems = frame.bracket === 'list' && frame.itemKeys.length === 0 && !frame.hasHoles;
      if (frame.build === buildArray && hasOnlyItems) return list(frame.items(), at);
    }
    const contents = this.#contentsOf(frame, at);
    if (frame instanceof Labelled) return frame.build(contents);
    return (frame.bracket === 'dict' ? buildObject : buildArray)(contents);
  }

  #contentsOf(frame: Frame, at: Span): Contents {
    const { scanner } = this;
    const contents: Contents = { scanner, at, items: [], keys: [], values: [], hidden: [] };
    const { itemKeys = [], rest } = frame instanceof Labelled ? frame : {};
    const keys = frame.bracket === 'dict' ? this.#sharedKeys.ownKeys(frame) : itemKeys;
    const items = frame.items();
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      const key = keys.at(index);
      if (!key) {
        for (let count = item.kind === 'undefined' ? (this.#runs.get(item) ?? 1) : 1; count > 0; count--)
          contents.items.push(item);
      } else if (key.kind === 'str' && this.#hiddenKeys.size > 0 && this.#hiddenKeys.has(key)) {
        contents.hidden.push([key.value, item]);
      } else {
        contents.keys.push(key.kind === 'opaque' && frame.bracket === 'dict' ? str(key.text, key) : key);
        contents.values.push(item);
      }
    }
    if (rest) {
      contents.keys.push(str('…', rest));
      contents.values.push(rest);
    }
    return contents;
  }
}
