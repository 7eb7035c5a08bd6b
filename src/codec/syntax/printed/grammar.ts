import { dict, list, str } from '../../value/build.ts';
import type { Span, Value } from '../../value/model.ts';
import { TERM_FOLLOWS, type Dialect, type Reading } from '../brackets/dialect.ts';
import { Frame } from '../brackets/frame.ts';
import { asides, Scanner } from '../scanning/scanner.ts';
import { endsItem, evidenceOf, itemEnd, startsText } from './bare-text.ts';
import type { Language, Opener } from './language.ts';

/** Reads the maps and lists of the language that a table describes, and gathers the evidence for it. */
export class PrintedGrammar implements Dialect {
  readonly scanner: Scanner;
  readonly hasParentheses = true;
  readonly hasEllipsis = true;
  /** A key's colon is read with the key, so any other belongs to a term. */
  readonly hasSymbols = true;
  hasClasses = false;
  readonly unknowns: Value[] = [];
  readonly #language: Language;
  readonly #makes = new Map<Frame, Opener['makes']>();
  /** A `sure` sign is in the brackets, and outweighs anything in a text without quotes. */
  readonly #evidence = new Set<'sure' | 'word' | 'for' | 'against' | 'misfit' | undefined>();

  constructor(text: string, language: Language) {
    const { aside } = language;
    this.#language = language;
    this.scanner = new Scanner(text, aside && asides(/[^"'[\]{},\d]/, (scanner) => scanner.skip(aside)));
  }

  get isConvincing(): boolean {
    const evidence = this.#evidence;
    return (
      !evidence.has('misfit') &&
      (evidence.has('sure') || ((evidence.has('for') || evidence.has('word')) && !evidence.has('against')))
    );
  }

  /** Whether more speaks for it than strings without quotes, which in a program would be names. */
  get isCertain(): boolean {
    return this.#evidence.has('sure') || this.#evidence.has('word');
  }

  readTerm(frame: Frame): Reading | undefined {
    const { scanner } = this;
    const { key, hasBareText } = this.#language;
    const name = key && this.#awaitsKey(frame) ? scanner.take(key.pattern)?.[1] : undefined;
    if (name !== undefined) (frame.keywords ??= [])[frame.size] = name;
    if (hasBareText) return this.#readBare(frame);
    if (name !== undefined) return TERM_FOLLOWS;
    const reading = this.#readOpener(frame) ?? this.#readSpelled(() => true);
    if (!reading && /['"]/.test(scanner.next)) scanner.cut = { inside: 'a string', edits: [] };
    return reading;
  }

  extend(term: Value, frame: Frame): Reading | undefined {
    const { scanner } = this;
    const written = term.kind === 'str' ? term.value : scanner.text.slice(term.start, term.end);
    const arrow =
      this.#awaitsKey(frame) && this.#language.arrows?.find(({ pattern }) => scanner.skip(pattern));
    if (!arrow) return undefined;
    if (arrow.isTelltale) this.#evidence.add('sure');
    (frame.keywords ??= [])[frame.size] = written;
    return TERM_FOLLOWS;
  }

  build(frame: Frame, at: Span): Value {
    const makes = this.#makes.get(frame);
    this.#makes.delete(frame);
    const items = frame.items();
    if (makes === 'wrapper' && items.length === 1) return items[0];
    const names = this.#language.numbersItems
      ? numbered(frame)
      : items.map((_, index) => frame.keywords?.[index]);
    const isList = this.#language.numbersItems
      ? names.every((name, index) => name === String(index))
      : makes !== 'map' && !frame.keywords && (items.length > 0 || frame.bracket === 'list');
    if (isList) return list(items, at);
    if (names.includes(undefined)) this.#evidence.add('misfit');
    const keys = names.map((name) => str(name ?? ''));
    return dict(keys, items, at);
  }

  #awaitsKey(frame: Frame): boolean {
    const makes = this.#makes.get(frame);
    return (makes === 'map' || makes === 'either') && frame.keywords?.[frame.size] === undefined;
  }

  #readOpener(frame: Frame): Frame | undefined {
    const { scanner } = this;
    const start = scanner.at;
    const opener = this.#language.openers.find(({ pattern }) => scanner.skip(pattern));
    if (!opener) return undefined;
    if (opener.isTelltale) this.#evidence.add('sure');
    this.hasClasses ||= opener.isClass === true;
    const inner = new Frame(frame, opener.bracket, start, scanner.at);
    this.#makes.set(inner, opener.makes);
    return inner;
  }

  #readSpelled(isWhole: () => boolean): Value | undefined {
    const { scanner } = this;
    const start = scanner.at;
    for (const term of this.#language.terms) {
      const match = scanner.take(term.pattern);
      if (match && isWhole()) {
        if (term.isTelltale) this.#evidence.add(this.#language.hasBareText ? 'word' : 'sure');
        const value = term.value(match.at(1) ?? match[0], scanner.spanFrom(start));
        if (value.kind === 'opaque') this.unknowns.push(value);
        return value;
      }
      scanner.at = start;
    }
    return undefined;
  }

  #readBare(frame: Frame): Reading | undefined {
    const { scanner } = this;
    const { text, at: start } = scanner;
    const opened = frame.outer && startsText(text, start) ? undefined : this.#readOpener(frame);
    if (opened || !frame.outer) return opened;
    const nextKey = frame.keywords?.[frame.size] === undefined ? undefined : this.#language.key?.pattern;
    const spelled = this.#readSpelled(() => endsItem(text, scanner.at, frame.closer, nextKey));
    if (!spelled) scanner.at = itemEnd(text, start, frame.closer, nextKey);
    const written = text.slice(start, scanner.at);
    if (!spelled || spelled.kind === 'str') this.#evidence.add(evidenceOf(written));
    return spelled ?? str(written, scanner.spanFrom(start));
  }
}

/** PHP gives an item without a key the next number after the highest so far. */
function numbered({ size, keywords }: Frame): string[] {
  let next = 0;
  return Array.from({ length: size }, (_, index) => {
    const name = keywords?.[index] ?? String(next);
    if (/^(?:0|[1-9]\d{0,14})$/.test(name)) next = Math.max(next, Number(name) + 1);
    return name;
  });
}
