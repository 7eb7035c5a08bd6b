import type { Value } from '../../value/model.ts';
import { shorten } from '../../value/strings.ts';
import { visit } from '../../value/walk.ts';
import { keyAt } from '../config/key-index.ts';
import { INHERIT_KEY, PLATFORMS, splitPlatformKey, VARS_KEY } from './keywords.ts';

const SAMPLE_LENGTH = 32_768;
const STRING_OR_COMMENT = /"(?:[^"\\\r\n]|\\[^])*"?|'(?:[^'\\\r\n]|\\[^])*'?|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
const RESERVED = /jsn_(?:vars|inherit)|<(?:linux|mac|windows)>/;
/** Plain searches, which pass over a large document much faster than a pattern does. */
const GIVEAWAYS = ['jsn_', ...PLATFORMS.map((platform) => `<${platform}>`)];
const BARE_KEY = String.raw`[{,\n] ?[\w.-]+ ?: ?`;
/** Bare words that mean something in JSON5, Python or a JavaScript console. */
const FOREIGN_WORD = '(?:true|false|null|undefined|NaN|Infinity|True|False|None|nan|inf|Object|Array)';

/** Patterns over text whose strings are emptied, comments removed and blanks squeezed. */
const SIGNS: readonly [RegExp, string][] = [
  [/^\s?import (?:""|[\w./-]+\.\w+)\s/, 'it starts with an import'],
  [/[{,\n] ?[\w.<>-]+ ?\([\w., -]+\) ?:\s?\{/, 'a key names a base to inherit from, as in child(base):'],
  [/[{,\n] ?"?jsn_(?:vars|inherit)/, 'it has a jsn_vars or jsn_inherit member'],
  [/<(?:linux|mac|windows)>"? ?[:(]/, 'it has a platform key such as name<linux>'],
  [new RegExp(String.raw`${BARE_KEY}\$\{\w+\}`), 'it has a ${…} variable without quotes'],
  [new RegExp(String.raw`${BARE_KEY}(?:\d+ ?<< ?\d|0b[01])`), 'it has a bit shift or a binary number'],
  [
    new RegExp(
      String.raw`${BARE_KEY}(?:\[\s?(?:[^[\]{}]{0,200},\s?)?)?(?!${FOREIGN_WORD}\b)[a-zA-Z][\w./|-]* ?[,\n}\]]`,
    ),
    'both keys and strings are written without quotes',
  ],
  [
    new RegExp(String.raw`${BARE_KEY}(?:""|[\w.+-]+|\[[^[\]]*\])\n[\w.-]+ ?:`),
    'members with bare keys are separated by line breaks alone',
  ],
];

function skeleton(text: string): string {
  return text
    .slice(0, SAMPLE_LENGTH)
    .replace(STRING_OR_COMMENT, (match: string, offset: number) => {
      if (match.startsWith('/')) return '';
      const isKey = /^\s*:/.test(text.slice(offset + match.length, offset + match.length + 8));
      return `"${(isKey && RESERVED.exec(match)?.[0]) || ''}"`;
    })
    .replace(/\s+/g, (blanks) => (/[\r\n]/.test(blanks) ? '\n' : ' '));
}

export function jsnSigns(text: string): string | undefined {
  const outline = skeleton(text);
  if (!/^\s?(?:import [^\n]*\n)*\{/.test(outline)) return undefined;
  return SIGNS.find(([pattern]) => pattern.test(outline))?.[1];
}

/** The reason to read a valid JSON document as jsn: a key that means nothing in any other language. */
export function jsnKeyReason(json: Value, text: string): string | undefined {
  if (json.kind !== 'dict' || !GIVEAWAYS.some((word) => text.includes(word))) return undefined;
  let reason: string | undefined;
  visit(json, (value) => {
    for (let index = 0; value.kind === 'dict' && !reason && index < value.keys.length; index++) {
      const key = keyAt(value, index).value;
      if (key === VARS_KEY || key === INHERIT_KEY) reason = `it has a ${key} member`;
      else if (PLATFORMS.includes(splitPlatformKey(key)?.platform ?? ''))
        reason = `it has the platform key ${shorten(key)}`;
    }
    return !reason;
  });
  return reason;
}
