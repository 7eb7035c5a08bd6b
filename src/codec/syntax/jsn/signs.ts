import type { Value } from '../../value/model.ts';
import { shorten } from '../../value/strings.ts';
import { visit } from '../../value/walk.ts';
import { doubtBareText, lenientSign, ownSign, type Sign } from '../evidence.ts';
import { inventoryOf } from '../json/inventory.ts';
import { INHERIT_KEY, PLATFORMS, splitPlatformKey, VARS_KEY } from './keywords.ts';

const SAMPLE_LENGTH = 32_768;
const STRING_OR_COMMENT = /"(?:[^"\\\r\n]|\\[^])*"?|'(?:[^'\\\r\n]|\\[^])*'?|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
const RESERVED = /jsn_(?:vars|inherit)|<(?:linux|mac|windows)>/;
const BARE_KEY = String.raw`[{,\n] ?[\w.-]+ ?: ?`;
/** Bare words that mean something in JSON5, Python or a JavaScript console. */
const FOREIGN_WORD = '(?:true|false|null|undefined|NaN|Infinity|True|False|None|nan|inf|Object|Array)';

/** Patterns over text whose strings are emptied, comments removed and blanks squeezed. */
const SIGNS: readonly [RegExp, Sign | string][] = [
  [/^\s?import (?:""|[\w./-]+\.\w+)\s/, ownSign('it starts with an import')],
  [
    /[{,\n] ?[\w.<>-]+ ?\([\w., -]+\) ?:\s?\{/,
    ownSign('a key names a base to inherit from, as in child(base):'),
  ],
  [/[{,\n] ?"?jsn_(?:vars|inherit)/, ownSign('it has a jsn_vars or jsn_inherit member')],
  [/<(?:linux|mac|windows)>"? ?[:(]/, ownSign('it has a platform key such as name<linux>')],
  [new RegExp(String.raw`${BARE_KEY}\$\{\w+\}`), 'it has a ${…} variable without quotes'],
  [new RegExp(String.raw`${BARE_KEY}(?:\d+ ?<< ?\d|0b[01])`), 'it has a bit shift or a binary number'],
  [
    new RegExp(
      String.raw`${BARE_KEY}(?:\[\s?(?:[^[\]{}]{0,200},\s?)?)?(?!${FOREIGN_WORD}\b)[a-zA-Z][\w./|-]* ?[,\n}\]]`,
    ),
    lenientSign('both keys and strings are written without quotes'),
  ],
  [
    new RegExp(String.raw`${BARE_KEY}(?:""|[\w.+-]+|\[[^[\]]*\])\n[\w.-]+ ?:`),
    lenientSign('members with bare keys are separated by line breaks alone'),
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

export function jsnSigns(text: string): Sign | string | undefined {
  const outline = skeleton(text);
  if (!/^\s?(?:import [^\n]*\n)*\{/.test(outline)) return undefined;
  return SIGNS.find(([pattern]) => pattern.test(outline))?.[1];
}

/** Other languages' words, symbols, calls and reprs, and what is left of an address once `//` opens a comment. */
const FOREIGN_TEXT =
  /^(?:nil|None|True|False|NULL|TRUE|FALSE|undefined|NaN|nan|-?Infinity|-?inf)$|^[:<]|^#<|=>|\(|:$/;

export function jsnDoubt(value: Value, text: string): string | undefined {
  const outline = skeleton(text);
  const [quoted, bare] = [/" ?:/g, /[\w)>] ?:/g].map((key) => outline.match(key)?.length ?? 0);
  if (quoted > bare) return "most of its keys have JSON's quotes";
  return doubtBareText(value, text, FOREIGN_TEXT);
}

function keyListsOf(json: Value): Value[][] {
  const lists = new Set<Value[]>();
  visit(json, (value) => void (value.kind === 'dict' && lists.add(value.keys)));
  return [...lists];
}

/** Why this key makes a document jsn, if it does. */
export function reasonOfKey(name: string): string | undefined {
  if (name === VARS_KEY || name === INHERIT_KEY) return `it has a ${name} member`;
  const isPlatformKey = name.includes('<') && PLATFORMS.includes(splitPlatformKey(name)?.platform ?? '');
  return isPlatformKey ? `it has the platform key ${shorten(name)}` : undefined;
}

/** The reason to read a valid JSON document as jsn: a key that means nothing in any other language. */
export function jsnKeyReason(json: Value): string | undefined {
  if (json.kind !== 'dict') return undefined;
  for (const keys of inventoryOf(json)?.keyLists ?? keyListsOf(json)) {
    for (const key of keys) {
      const reason = key.kind === 'str' ? reasonOfKey(key.value) : undefined;
      if (reason) return reason;
    }
  }
  return undefined;
}
