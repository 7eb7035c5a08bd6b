// Copies a text piece by piece. A piece is replaced unless it is known to be structure, so a mistake in telling
// the pieces apart costs a likeness, and never a secret.

import type { ReadOptions } from '../read/options.ts';
import { parseValidJson } from '../syntax/json/strict-parser.ts';
import type { Span, Value } from '../value/model.ts';
import type { Finding } from '../value/problems.ts';
import type { SourceFile } from '../value/sources.ts';
import { LANGUAGES, PRINTED, UNKNOWN, type Language } from './languages.ts';
import { Strings } from './strings.ts';
import type { StandIns } from './stand-ins/stand-ins.ts';
import type { Survey } from './survey.ts';
import { rolesIn, type Role } from './tags.ts';
import { isQuoted, maskTokens, type Context } from './tokens.ts';

/** A part of the text that is known to be one value, or known not to be understood. */
interface Region extends Span {
  leaf?: Value;
}

const CLOSERS: Record<string, string> = { '"': '"', "'": "'", '`': '`', '“': '”', '‘': '’' };
const CALL = /^(?:new )?(?!Symbol\()[\w.$]+ ?\(/;
const EXPRESSION =
  /^(?:(?:new |async )?[\w.$]+(?: ?[([]|$| =>)|[({'"]|\[.* for |(?:lambda|function|class|while|for|if)\b)/;
/** After the colon comes whatever the object's `str()` gives. */
const LABELLED = /^<[\w.]+: [^<]/;
const BLOCK_HEADER = /^[|>][\d+-]{0,2}(?=\s)/;

/** Masks the texts of one input. */
export class Masker {
  readonly #survey: Survey;
  readonly #standIns: StandIns;
  readonly #language: Language;
  readonly #roles: Map<number, Role>;
  readonly #strings: Strings;
  readonly #context: Context;

  constructor(survey: Survey, standIns: StandIns, options: ReadOptions, maskJson: (json: string) => string) {
    this.#survey = survey;
    this.#standIns = standIns;
    this.#language = LANGUAGES[survey.written.syntax];
    this.#roles = rolesIn(survey);
    this.#strings = new Strings(survey, standIns, options, {
      json: (text) => (/^\s*[[{]/.test(text) && parseValidJson(text) ? maskJson(text) : undefined),
      code: (text, language) => maskTokens(text, -1, language, this.#context),
    });
    this.#context = { survey, standIns, roles: this.#roles, strings: this.#strings };
  }

  file(file: SourceFile): string {
    const { called } = this.#survey;
    const known = called.size;
    const masked = this.#pass(file);
    // A function is defined, and may be passed around, before the call that shows it to be one.
    return called.size === known ? masked : this.#pass(file);
  }

  #pass({ text, base }: SourceFile): string {
    const between = this.#survey.written.value
      ? this.#language
      : { ...UNKNOWN, comment: this.#language.comment, marksComments: true as const };
    const pieces: string[] = [];
    let done = 0;
    for (const region of this.#regions(text, base)) {
      const start = region.start - base;
      if (start < done) continue;
      pieces.push(maskTokens(text.slice(done, start), base + done, between, this.#context));
      done = region.end - base;
      pieces.push(this.#region(text.slice(start, done), region));
    }
    pieces.push(maskTokens(text.slice(done), base + done, between, this.#context));
    return pieces.join('');
  }

  #regions(text: string, base: number): Region[] {
    const { leaves, written } = this.#survey;
    const isHere = ({ start, end }: Span): boolean => start >= base && end <= base + text.length;
    const isPiece = (leaf: Value): boolean =>
      !this.#language.isCode ||
      isPieceOfCode(leaf, text.slice(leaf.start - base, leaf.end - base), written.partial);
    const regions: Region[] = leaves
      .filter((leaf) => isHere(leaf) && isPiece(leaf))
      .map((leaf) => ({ start: leaf.start, end: leaf.end, leaf }));
    const isSkipped = ({ code }: Finding): boolean =>
      code === 'stray-text' || (code === 'left-out' && !this.#language.isCode);
    const strays = written.findings.filter((finding) => isSkipped(finding) && isHere(finding));
    return regions.concat(strays).sort((left, right) => left.start - right.start);
  }

  #region(text: string, { start, leaf }: Region): string {
    const tokens = (language: Language): string => maskTokens(text, start, language, this.#context);
    switch (leaf?.kind) {
      case undefined:
        return tokens({ ...UNKNOWN, comment: this.#language.comment });
      case 'str':
        return this.#string(text, start, leaf.value) ?? tokens(LANGUAGES['mongo-shell']);
      case 'int':
      case 'float':
        return this.#number(text, start);
      case 'bool':
      case 'null':
        return /^(?:[a-z]{1,5}|Optional\w*\.empty)$/i.test(text) ? text : tokens(UNKNOWN);
      case 'bytes':
        return text.startsWith('<Buffer')
          ? text.replace(/\b[\da-f]{2}\b/g, () => this.#standIns.chance.between(0x61, 0x7a).toString(16))
          : this.#standIns.text(text);
      case 'regex':
        return this.#strings.pattern(text);
      default:
        return tokens(LABELLED.test(text) ? { ...PRINTED, words: UNKNOWN.words } : PRINTED);
    }
  }

  #number(text: string, start: number): string {
    const role = this.#roles.get(start);
    if (role?.is === 'structure' && /^-?\d+$/.test(text)) return text;
    if (role?.is === 'moment') return this.#standIns.moments.moment(role.fields)[role.index];
    // What a variable or a call gave has that for its span.
    return maskTokens(text, -1, CALL.test(text) ? LANGUAGES['mongo-shell'] : UNKNOWN, this.#context);
  }

  /** Gives nothing for a call that was read as its argument, as `ObjectId("…")` is in damaged JSON. */
  #string(text: string, start: number, value: string): string | undefined {
    const opening = text !== value && Object.hasOwn(CLOSERS, text[0]) ? text[0] : '';
    if (!opening && text !== value && CALL.test(text) && !text.includes('\n')) return undefined;
    const closing = opening && text.length > 1 && /["'`”’]$/.test(text) ? text.slice(-1) : '';
    const header = opening || (BLOCK_HEADER.exec(text)?.[0] ?? '');
    const body = text.slice(header.length, text.length - closing.length);
    return header + this.#strings.value(body, start, opening, this.#roles.get(start)) + closing;
  }
}

/** In code, only what has no quotes of its own needs its span to tell where it ends. */
function isPieceOfCode(leaf: Value, text: string, isDamaged: boolean): boolean {
  // Where a quote is lost, the parser knows better than the next quote does where a string ends.
  if (leaf.kind === 'str') return text === leaf.value || (isDamaged && /^['"]/.test(text) && !isQuoted(text));
  if (leaf.kind === 'regex') return text.startsWith('/');
  if (leaf.kind === 'bytes') return text.startsWith('<Buffer');
  const isPrinted = leaf.kind === 'opaque' ? !EXPRESSION.test(text) : !CALL.test(text);
  return (leaf.kind === 'opaque' || leaf.kind === 'builtin' || leaf.kind === 'error') && isPrinted;
}
