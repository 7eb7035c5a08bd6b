import { dict, list } from '../../value/build.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import type { DictValue, ListValue, Value } from '../../value/model.ts';
import { ConfigReader } from './reader.ts';

type Closer = ']' | '}';

export interface Punctuation {
  /** The characters that separate items. */
  commas: string;
  /** The characters that separate a key from its value. */
  colons: string;
  /** Whether a line break can stand for a comma, and a comma can follow the last item. */
  loose: boolean;
}

/** A container that is being read. One without a closer runs to the end of the text. */
interface Open {
  node: DictValue | ListValue;
  closer: Closer | undefined;
  start: number;
  /** Where its last item or comma ends. */
  last: number;
}

/** Arrays and objects with recovery from missing and stray punctuation. A language supplies the rest. */
export abstract class BracketReader<Key> extends ConfigReader {
  protected abstract readonly punctuation: Punctuation;
  readonly #open: Open[] = [];
  readonly #lastCloser: Partial<Record<Closer, number>> = {};

  /** Skips blanks and comments, and says whether it passed a line break. */
  protected abstract skipBlank(): boolean;
  /** Reads a value that has no brackets, or gives nothing without moving. */
  protected abstract scalar(): Value | undefined;
  /** Reads a key, or gives nothing without moving. */
  protected abstract key(): Key | undefined;
  /** Whether what follows is surely a key and its colon. */
  protected abstract seesKey(): boolean;
  protected abstract store(object: DictValue, key: Key, value: Value): void;

  protected value(): Value | undefined {
    const opener = this.next;
    if (opener !== '{' && opener !== '[') return this.scalar();
    const at = this.here();
    if (this.#open.length >= LIMITS.nesting)
      throw new LimitError('nesting', opener === '{' ? 'This object' : 'This array', at);
    return opener === '{' ? this.items(dict([], [], at), '}') : this.items(list([], at), ']');
  }

  /** Fills a container. With a closer, the position is at its opening bracket. */
  protected items<Node extends DictValue | ListValue>(node: Node, closer?: Closer): Node {
    const start = this.at;
    if (closer) this.at++;
    const open: Open = { node, closer, start, last: this.at };
    this.#open.push(open);
    for (let first = true; this.#reachItem(open, first); first = false) {
      const key = node.kind === 'dict' ? this.#keyAndColon() : undefined;
      const value = node.kind === 'list' || key !== undefined ? this.value() : undefined;
      if (value && node.kind === 'list') node.items.push(value);
      else if (value && node.kind === 'dict' && key !== undefined) this.store(node, key, value);
      else if (node.kind === 'list' || key !== undefined) this.#skipUnexpected('a value');
      open.last = this.at;
    }
    this.#open.pop();
    node.end = this.span(start).end;
    return node;
  }

  /** Reads the punctuation before the next item. False means that the container has ended. */
  #reachItem(open: Open, first: boolean): boolean {
    const { commas, loose } = this.punctuation;
    const itemEnd = this.at;
    let broke = false;
    let comma = -1;
    for (;;) {
      broke = this.skipBlank() || broke;
      const character = this.next;
      if (character === '') return open.closer ? this.#leaveUnclosed(open) : false;
      if (character === open.closer) break;
      if (character === ']' || character === '}') {
        if (this.#open.some((outer) => outer.closer === character)) return this.#leaveUnclosed(open);
        if (open.closer && !this.#closesLater(open.closer)) {
          const fix = this.edit(`Change it to ${open.closer}`, this.at, this.at + 1, open.closer);
          this.error('wrong-bracket', `Expected ${open.closer} but found ${character}.`, this.here(), fix);
          break;
        }
        this.#refuseExtra('extra-bracket', `This ${character} closes nothing.`, this.at);
      } else if (!commas.includes(character)) {
        const separated = first || comma >= 0 || (loose && broke);
        if (broke && this.#hasEnded(open, separated)) return this.#leaveUnclosed(open);
        if (!separated) this.#refuseMissingComma(itemEnd);
        return true;
      } else if (first || comma >= 0)
        this.#refuseExtra('extra-comma', 'No item comes before this comma.', this.at);
      else comma = this.at;
      open.last = ++this.at;
    }
    if (comma >= 0 && !loose) this.#refuseExtra('trailing-comma', 'No item follows this comma.', comma);
    this.at++;
    return false;
  }

  /** Whether a new line belongs to something outside a container whose closing bracket was forgotten. */
  #hasEnded({ node, closer }: Open, separated: boolean): boolean {
    if (!closer) return false;
    return (node.kind === 'list' && this.seesKey()) || (!separated && !this.#closesLater(closer));
  }

  #closesLater(closer: Closer): boolean {
    return (this.#lastCloser[closer] ??= this.text.lastIndexOf(closer)) > this.at;
  }

  #leaveUnclosed({ node, closer = '}', start, last }: Open): false {
    const noun = node.kind === 'dict' ? 'object' : 'array';
    const message = `This ${noun} is not closed. Expected ${closer} before ${this.found()}.`;
    const fix = this.edit(`Close the ${noun}`, last, last, closer);
    this.error('missing-bracket', message, this.span(start, start + 1), fix);
    this.at = last;
    return false;
  }

  #refuseExtra(code: string, message: string, at: number): void {
    this.error(code, `${message} Remove it.`, this.span(at, at + 1), this.edit('Remove it', at, at + 1, ''));
  }

  #refuseMissingComma(itemEnd: number): void {
    const wanted = this.punctuation.loose ? 'a comma or a line break' : 'a comma';
    if (this.sees(/[:=]/y)) {
      const message = `Expected ${wanted} but found ${this.found()}. Quote text that holds ${this.next}.`;
      this.error('unexpected', message, this.here());
      return;
    }
    const fix = this.edit('Insert a comma', itemEnd, itemEnd, ',');
    this.error('missing-comma', `Expected ${wanted} before ${this.found()}.`, this.here(), fix);
  }

  #keyAndColon(): Key | undefined {
    const key = this.key();
    if (key === undefined) return this.#skipUnexpected('a key');
    const keyEnd = this.at;
    const broke = this.skipBlank();
    const character = this.next;
    if (character !== '' && this.punctuation.colons.includes(character)) this.at++;
    else if (character === '=') {
      const fix = this.edit('Change it to a colon', keyEnd, this.at + 1, ':');
      this.error('missing-colon', 'Expected a colon after the key but found =.', this.here(), fix);
      this.at++;
    } else {
      const hasValue = this.sees(broke ? /[[{]/y : /[^,\]}]/y);
      const fix = hasValue ? this.edit('Insert a colon', keyEnd, keyEnd, ':') : undefined;
      const message = `Expected a colon and a value after this key, but found ${this.found()}.`;
      this.error('missing-colon', message, this.span(keyEnd - 1, keyEnd), fix);
      if (hasValue) return key;
      this.at = keyEnd;
      return undefined;
    }
    const colonEnd = this.at;
    if (!(this.skipBlank() && this.seesKey()) && this.sees(/[^,\]}]/y)) return key;
    const message = `Expected a value after this key, but found ${this.found()}.`;
    this.error('missing-value', message, this.span(colonEnd - 1, colonEnd));
    this.at = colonEnd;
    return undefined;
  }

  /** Gives up the rest of an item, with any brackets that it opens. */
  #skipUnexpected(wanted: string): undefined {
    this.error('unexpected', `Expected ${wanted} but found ${this.found()}.`, this.here());
    for (let depth = 0; this.at < this.text.length; this.at++) {
      const character = this.next;
      if ('[{'.includes(character)) depth++;
      else if (depth === 0 && ',]}\r\n'.includes(character)) break;
      else if (']}'.includes(character)) depth--;
    }
    return undefined;
  }
}
