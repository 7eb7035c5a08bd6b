// Places in a JSON text where a person or a template has put something in place of the data.

import type { Span, Value } from '../../value/model.ts';
import { shorten } from '../../value/strings.ts';
import { showsJson } from '../code-signs.ts';
import { endBeforeSpace } from '../scanning/characters.ts';
import type { Scanner } from '../scanning/scanner.ts';

const DOTS = String.raw`(?:\.{3,}|…)`;
const OMISSION = new RegExp(String.raw`\{\s*${DOTS}\s*\}|\[\s*${DOTS}\s*\]`, 'y');
const OMITTED_VALUE = new RegExp(String.raw`${DOTS}(?=\s*[,}\n])`, 'y');

/** Dots among the items, with any words that say so. On a line of their own they need no comma. */
export const OMITTED_ITEMS = new RegExp(
  String.raw`${DOTS}(?: ?\(?(?:and )?(?:\d+ )?(?:more|other|etc|so on|truncated)[\w .]{0,40}\)?)?(?=\s*(?:[,\]}]|$)|[ \t]*\r?\n)`,
  'y',
);

interface Placeholder {
  pattern: RegExp;
  /** Follows "a placeholder of". */
  owner: string;
  /** Python or JavaScript has a meaning for it too. */
  isShared?: true;
}

// prettier-ignore
const PLACEHOLDERS: readonly Placeholder[] = [
  { pattern: /\{%-?\s*if\b[^\n]{0,400}?\{%-?\s*endif\s*-?%\}|\{%[^\n]{0,400}?%\}/y, owner: 'a Jinja or Liquid template' },
  { pattern: /\{\{\{[\w. ]+\}\}\}|\{\{(?![\s{]*(?:["'}]|\w+: ))[^{}\n]{1,400}\}\}/y, owner: 'a template, as in Postman, Handlebars or Jinja' },
  { pattern: /\$\{\{[^{}\n]{1,400}\}\}|[$#]\{(?:[^{}\n]|\{[^{}\n]{0,200}\}){1,400}\}/y, owner: 'a template string', isShared: true },
  { pattern: /\$\([^()\n]{1,400}\)|\$[A-Za-z_]\w*(?=\s*[,\]}])/y, owner: 'a shell template', isShared: true },
  { pattern: /<%[^\n]{0,400}?%>|<\?(?:=|php)[^\n]{0,400}?\?>/y, owner: 'an ERB, EJS or PHP template' },
  { pattern: /%[A-Z_]+%|%(?:\(\w+\)|\d\$)?[\d.]*[sdifrvq@]\b/y, owner: 'a format template' },
  { pattern: /\{(?!(?:true|false|null)\})[A-Za-z_][\w.]*\}/y, owner: 'a format template', isShared: true },
  { pattern: /<(?![^>]* (?:object|at 0x))[A-Za-z_][\w .|/-]{0,80}>/y, owner: 'a template or an example', isShared: true },
];

/** What is joined to a placeholder, as in `{{width}}px`. */
const JOINED_TEXT = /[\w./-]+/y;
const STATEMENT =
  /\{%-?\s*(?:end)?(?:if|elif|else|for|set|unless|assign|block|with)\b[^\n]{0,400}?%\}|\{\{-?\s*(?:[#/^!]|(?:else|end|if|range|with)\b)[^{}\n]{0,400}\}\}|<%(?![=-])[^\n]{0,400}?%>/y;

/** Reads `{...}` or `[...]`, or with `isMember` also the dots alone, as a value that is not known. */
export function readOmission(scanner: Scanner, isMember: boolean): Value | undefined {
  const at = scanner.takeSpan(OMISSION) ?? (isMember ? scanner.takeSpan(OMITTED_VALUE) : undefined);
  if (!at) return undefined;
  const value = scanner.opaque('ellipsis', at);
  const message = `${value.text.replace(/\s+/g, ' ')} stands for a part that was left out, so the value is incomplete. Paste the whole text to see it.`;
  // No fix: anything in its place would be made up. Python prints a cycle the same way.
  scanner.repair('omitted', message, at, []).rulesOutOthers = showsJson(scanner.text);
  return value;
}

/** Moves past a placeholder and reports it. Its fix keeps it as a string. */
export function takePlaceholder(scanner: Scanner): Span | undefined {
  const start = scanner.at;
  const take = (): Placeholder | undefined => PLACEHOLDERS.find(({ pattern }) => scanner.skip(pattern));
  const first = '{$#<%'.includes(scanner.next) ? take() : undefined;
  if (!first) return undefined;
  while (scanner.skip(JOINED_TEXT) || take());
  const at = scanner.spanFrom(start);
  const text = scanner.text.slice(start, at.end);
  const message = `${shorten(text, 40)} is a placeholder of ${first.owner}, and its value is not known. Fill it in, or put it in quotes.`;
  const repair = scanner.replace('placeholder', message, at, JSON.stringify(text));
  if (!first.isShared || showsJson(scanner.text)) repair.language = 'a template';
  // A repr in angle brackets would not stand among JSON's strings.
  repair.rulesOutOthers = text.startsWith('<') && showsJson(scanner.text);
  return at;
}

/** Moves past a template's `if` or `for`, unless it stands where a key's value is due. */
export function skipStatement(scanner: Scanner): boolean {
  const { text, at: start } = scanner;
  if (!scanner.sees(STATEMENT)) return false;
  const before = text.slice(Math.max(0, start - 80), start);
  if (before[endBeforeSpace(before) - 1] === ':') return false;
  const found = shorten(scanner.takeText(STATEMENT), 40);
  const message = `${found} is a statement of a template, and is left out. What it encloses is read once.`;
  scanner.replace('template-statement', message, scanner.spanFrom(start), '').language = 'a template';
  return true;
}
