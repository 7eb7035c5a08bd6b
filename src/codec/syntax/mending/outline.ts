import { CLOSER_OF } from '../scanning/characters.ts';
import { tokenAt, type Token } from './tokens.ts';

/** What is due: an item or a key, the colon after a key, that key's value, or a comma or closing bracket. */
type Due = 'item' | 'colon' | 'value' | 'comma';

/** An open bracket. Levels never change, so that an outline is copied in constant time. */
interface Level {
  readonly closer: string;
  readonly outer: Level | undefined;
  /** What is due in the outer level once this one closes. */
  readonly resume: Due;
}

/** What a token is to the document. A `part` continues the term before it. */
export type Role = 'key' | 'item' | 'value' | 'part' | 'separator' | 'closer';

const ROOT: Level = { closer: '', outer: undefined, resume: 'comma' };
const ENDS_IN_OPERATOR = /[=+*/%|&-]$|^(?:new|return|const|let|var)$/;
const STARTS_WITH_OPERATOR = /^(?:[=*/%|&]|[+-]$|[+-][\d.]+j$|\.[a-z_]\w*$)/i;
const STRING_PREFIX = /(?:^|=)[bfru]{1,2}$/i;
const ENDS_IN_NAME = /(?:^|[=.])[\p{L}_$][\p{L}\p{N}_$]*$/u;

/**
 * Follows only the brackets, commas, colons and quotes of a text, and builds nothing. It accepts more than any
 * dialect does, so what it refuses is damaged.
 */
export class Outline {
  readonly text: string;
  /** Whether the text may have calls, tuples, sets and operators. */
  readonly isCode: boolean;
  level = ROOT;
  /** Where the last token ends. */
  at = 0;
  #due: Due = 'item';
  /** What the innermost braces have turned out to be. */
  #braces: 'map' | 'set' | undefined = undefined;
  #last: Token | undefined = undefined;

  constructor(text: string, isCode: boolean) {
    this.text = text;
    this.isCode = isCode;
  }

  copy(): Outline {
    const copy = new Outline(this.text, this.isCode);
    copy.level = this.level;
    copy.at = this.at;
    copy.#due = this.#due;
    copy.#braces = this.#braces;
    copy.#last = this.#last;
    return copy;
  }

  /** Equal for two outlines of one text that will accept the same from here on. */
  get signature(): string {
    let closers = '';
    for (let level: Level | undefined = this.level; level; level = level.outer) closers += level.closer;
    return `${this.at} ${this.#due} ${closers}`;
  }

  get awaitsColon(): boolean {
    return this.#due === 'colon';
  }

  get isWhole(): boolean {
    return this.level === ROOT && this.#due === 'comma';
  }

  next(): Token {
    return tokenAt(this.text, this.at, this.isCode);
  }

  /** Moves past a token, which need not be in the text. Gives nothing, and stays, if it cannot stand here. */
  take(token: Token): Role | undefined {
    const role = this.#roleOf(token);
    if (!role) return undefined;
    this.at = token.end;
    this.#last = token;
    return role;
  }

  /** Moves on to the first token that starts at `limit` or later, or that cannot be taken, and gives it. */
  run(limit = Infinity, listen?: (token: Token, role: Role) => void): Token {
    for (;;) {
      const token = this.next();
      const role = token.start < limit ? this.take(token) : undefined;
      if (!role) return token;
      listen?.(token, role);
    }
  }

  #roleOf(token: Token): Role | undefined {
    const due = this.#due;
    const mayEnd = due === 'comma' || (due === 'colon' && this.isCode && this.#braces !== 'map');
    switch (token.kind) {
      case 'end':
      case 'junk':
        return undefined;
      case ',':
        if (!mayEnd || this.level === ROOT) return undefined;
        if (due === 'colon') this.#braces = 'set';
        this.#due = 'item';
        return 'separator';
      case ':':
        if (due !== 'colon' || this.#braces === 'set') return undefined;
        this.#braces = 'map';
        this.#due = 'value';
        return 'separator';
      case ']':
      case '}':
      case ')':
        if (token.kind !== this.level.closer || !(mayEnd || due === 'item')) return undefined;
        this.#due = this.level.resume;
        this.level = this.level.outer ?? ROOT;
        this.#braces = this.#due === 'comma' ? 'map' : undefined;
        return 'closer';
      default:
        return this.#term(token);
    }
  }

  #term(token: Token): Role | undefined {
    const due = this.#due;
    const closer = CLOSER_OF[token.kind];
    const isKey = due === 'item' && this.level.closer === '}';
    const isPart = due === 'colon' || due === 'comma';
    if (isPart ? !this.#continues(token) : isKey && closer && closer !== ')') return undefined;
    if (!isPart) this.#due = isKey ? 'colon' : 'comma';
    if (closer) {
      this.level = { closer, outer: this.level, resume: this.#due };
      this.#due = 'item';
      this.#braces = undefined;
    }
    return isPart ? 'part' : isKey ? 'key' : due;
  }

  #continues({ kind, start, end }: Token): boolean {
    const last = this.#last;
    if (!this.isCode || !last) return false;
    if (kind === 'word' && STARTS_WITH_OPERATOR.test(this.text.slice(start, end))) return true;
    // pprint writes a long string as one piece on each line.
    if (last.kind === 'string') return kind === 'string' && this.text.slice(last.end, start).includes('\n');
    if (last.kind !== 'word') return false;
    const word = this.text.slice(last.start, last.end);
    if (ENDS_IN_OPERATOR.test(word)) return true;
    if (start > last.end) return false;
    return kind === 'string' ? STRING_PREFIX.test(word) : kind === '(' && ENDS_IN_NAME.test(word);
  }
}
