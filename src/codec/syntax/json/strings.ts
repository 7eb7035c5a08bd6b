import { str } from '../../value/build.ts';
import type { Span, StrValue } from '../../value/model.ts';
import { plural } from '../../value/strings.ts';
import { codePointLabel } from '../scanning/characters.ts';
import { insertion, type RepairCode } from '../scanning/repairs.ts';
import {
  AFTER_JSON_STRING,
  curlyStringEnd,
  escapedStringEnd,
  straightStringEnd,
  STRING_FAULTS,
  type StringEnd,
} from '../scanning/string-ends.ts';
import type { JsonScanner } from './scanner.ts';
import { parseValidJson } from './strict-parser.ts';

interface Fault extends Span {
  code: RepairCode;
  message: string;
}

const OPENING_QUOTE = /["'`“”„‟＂‘’]|(?:\\|\\{3}|\\{7})"/y;
// eslint-disable-next-line no-control-regex -- control characters are what JSON must escape
const SPECIAL = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|\r\n|0\d|[^]|$)|["\u0000-\u001f]/g;
const JSON_ESCAPE = /^\\(?:["\\/bfnrt]|u....)$/;
const WINDOWS_PATH = /^[A-Za-z]:\\[^\\]/;

const escapeForJson = (text: string): string => JSON.stringify(text).slice(1, -1);

/** The JSON for an escape that only JavaScript has; nothing for one that it refuses too. */
function scriptEscape(escape: string): string | undefined {
  const rest = escape.slice(1);
  if (/^[\n\r\u2028\u2029]/.test(rest)) return '';
  if (rest === 'v') return '\\u000b';
  if (rest === '0') return '\\u0000';
  if (/^x../.test(rest)) return `\\u00${rest.slice(1)}`;
  return /^(?:[\dux]|$)/.test(rest) ? undefined : escapeForJson(rest);
}

function rawCharacterFault(character: string, start: number): Fault {
  const at = { start, end: start + 1 };
  if (character === '\n' || character === '\r')
    return { ...at, code: 'raw-line-break', message: STRING_FAULTS['raw-line-break'] };
  const name = character === '\t' ? 'tab' : `control character (${codePointLabel(character.charCodeAt(0))})`;
  const message = `A string cannot hold a raw ${name}. Write it as ${escapeForJson(character)}.`;
  return { ...at, code: 'control-character', message };
}

function escapeFault(escape: string, start: number): Fault {
  const advice =
    escape === "\\'"
      ? 'An apostrophe needs no backslash.'
      : `${escape === '\\u' ? '\\u needs four hex digits. ' : ''}Write a backslash itself as \\\\.`;
  const message = `${escape.trimEnd()} is not a valid escape. ${advice}`;
  return { start, end: start + escape.length, code: 'bad-escape', message };
}

/**
 * Spells a string's content as JSON would, keeping what is already right, and notes its first fault.
 * `escapes` is `script` for JSON5, and `lenient` inside quotes that are already an error.
 */
function respell(
  content: string,
  from: number,
  escapes: 'json' | 'script' | 'lenient',
): { spelling: string; fault?: Fault } {
  let fault: Fault | undefined;
  const spelling = content.replace(SPECIAL, (found, offset: number) => {
    if (JSON_ESCAPE.test(found)) return found;
    if (found[0] !== '\\') {
      const allowed = found === '"' || (escapes === 'script' && found !== '\n' && found !== '\r');
      if (!allowed) fault ??= rawCharacterFault(found, from + offset);
      return escapeForJson(found);
    }
    const asScript = escapes === 'script' || (escapes === 'lenient' && found[1] === 'x');
    const translated = asScript ? scriptEscape(found) : undefined;
    if (translated !== undefined) return translated;
    fault ??= escapeFault(found, from + offset);
    return found === "\\'" ? "'" : escapeForJson(found);
  });
  // In C:\new\data the \n is no more an escape than the \d.
  const isPath = fault?.code === 'bad-escape' && WINDOWS_PATH.test(content);
  return { spelling: isPath ? escapeForJson(content) : spelling, fault };
}

function contentOf(spelling: string): string {
  const value = parseValidJson(`"${spelling}"`);
  return value?.kind === 'str' ? value.value : spelling;
}

/** How many times a quote with these backslashes before it was escaped. */
const layersOf = (opening: string): number => Math.log2(opening.length);

function findEnd(text: string, from: number, opening: string, isKey: boolean): StringEnd {
  if (opening.length > 1) return escapedStringEnd(text, from, opening.length - 1);
  if (opening <= '~') return straightStringEnd(text, from, opening, isKey, AFTER_JSON_STRING);
  return curlyStringEnd(text, from, opening, AFTER_JSON_STRING);
}

function openingFault(opening: string, at: Span): Fault {
  if (opening.length > 1) {
    const layers = layersOf(opening) === 1 ? 'one layer' : plural(layersOf(opening), 'layer');
    const message = `The quotes have backslashes before them: the text has ${layers} of escaping too many, as when it is copied from inside a string.`;
    return { ...at, code: 'stray-escaping', message };
  }
  if (opening > '~') {
    const message = `Found curly quotes (${opening}), as word processors and chat apps write them. JSON needs straight ones (").`;
    return { ...at, code: 'curly-quotes', message };
  }
  const message = `This string is in ${opening === '`' ? 'backticks' : 'single quotes'}. JSON needs double quotes.`;
  return { ...at, code: 'single-quotes', message };
}

/** Reads a string in quotes of any kind, if one starts here. A faulty one gets one repair that respells it. */
export function readString(scanner: JsonScanner, isKey: boolean): StrValue | undefined {
  const quote = scanner.takeSpan(OPENING_QUOTE);
  if (!quote) return undefined;
  const { text } = scanner;
  const opening = text.slice(quote.start, quote.end);
  const ending = findEnd(text, quote.end, opening, isKey);
  const span = { start: quote.start, end: ending.end };
  scanner.at = ending.end;

  let content = text.slice(quote.end, ending.contentEnd);
  for (let layer = layersOf(opening); layer > 0; layer--)
    content = contentOf(respell(content, 0, 'json').spelling);
  const isAllowed = opening === '"' || (opening === "'" && scanner.accepts('ecmascript'));
  const escapes = !isAllowed ? 'lenient' : scanner.dialect === 'json5' ? 'script' : 'json';
  const { spelling, fault: contentFault } = respell(content, quote.end, escapes);
  const rewrite = { ...span, text: `"${spelling}"` };

  if (ending.fault === 'truncated') {
    const onlyUnclosed = rewrite.text === `${text.slice(span.start, span.end)}"`;
    scanner.cut = { inside: 'a string', edits: [onlyUnclosed ? insertion(span.end, '"') : rewrite] };
  } else {
    const endFault = ending.fault && { ...span, code: ending.fault, message: STRING_FAULTS[ending.fault] };
    const fault = endFault ?? (isAllowed ? contentFault : openingFault(opening, span));
    if (fault) scanner.repair(fault.code, fault.message, fault, [rewrite]);
  }
  return str(contentOf(spelling), span);
}
