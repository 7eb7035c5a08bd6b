import { shorten } from '../../value/strings.ts';
import { bsonCallIn, sampleOf } from '../code-signs.ts';
import { CODE_SAMPLE_LENGTH } from '../limits.ts';
import { SHELL_QUERY } from '../mongo-shell/prompts.ts';
import { matchEnd } from '../scanning/characters.ts';
import { ownSign, type Sign } from '../evidence.ts';
import { EMPTY_SLOTS, MORE_ITEMS, ONLY_PRINTED } from './printed/patterns.ts';
import { startsSession } from './session.ts';

const QUOTED =
  /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`|\/\*[^]*?\*\/|(?<![:\\])\/\/.*|(?<!\S)# .*/g;

/** Where a value can start. */
const VALUE = String.raw`(?<=^\s{0,9}|[[{(,:=>?]\s{0,99})`;
const VALUE_END = String.raw`(?=\s*(?:[,;\]})]|$))`;
const BUILT_IN_CALL =
  /\b(?:(?:JSON|Object|Array|Math|Date|Number|String|Symbol|Buffer|Promise|console|crypto|superjson|SuperJSON|devalue|\w+\dArray)\.[a-z]\w*|Date\.UTC|Symbol|BigInt|parseInt|parseFloat|structuredClone|require)\(/;

const quoting = (phrase: string) => (found: string) =>
  `it has ${phrase} ${shorten(found.trim().replace(/\s+/g, ' '), 30)}`;

// prettier-ignore
const SIGNS: readonly (readonly [RegExp, (found: string) => string])[] = [
  [/(?<=^|[;\n]\s{0,99})(?:(?:export +)?(?:const|let|var) +(?:[\w$]+(?= *[=:])|(?=[[{]))|export +default\b|module\.exports\b|import\b(?=[^\n]{0,200}from +["'])|(?:export +)?(?:enum|interface|class) +[\w$]+(?=[^\n:]{0,99}\{))/, quoting('the statement')],
  [new RegExp(String.raw`${VALUE}new +(?:[A-Z][\w$.]*(?=[(<]|${VALUE_END})|\(?class\b)`), quoting('a constructor, as in')],
  [BUILT_IN_CALL, (call) => `it has a call such as ${call}…)`],
  [new RegExp(String.raw`${VALUE}(?:${ONLY_PRINTED.source}|${MORE_ITEMS.source}|\(\d+\) [[{]|(?:Array|Set|Map)\(\d+\)|Array \[|ƒ|\[(?:[A-Z]\w*Error|Error|Number|String|Boolean|BigInt): |\[(?:Map|Set)(?: \w+)?\]|Object \[\w+\] \{|\[Arguments\]|\w+ \[\w+\] \{)`), () => 'it has a value as console.log prints it'],
  [new RegExp(String.raw`[[,] ?(?:${EMPTY_SLOTS.source})|, …[\]}]|\[ (?:[^[\]{}:\n]{1,200}, )[a-z]\w*: [^[\]{}\n]{1,200} \]|(?:''|"")(?: \+\r?\n|\.\.\. \d+ more)|(?:[{,]\s{1,99}[\w']{1,99}: |\[\s{1,99})\[(?!NaN\]|Infinity\])[A-Z]\w*\](?=,| [\]}]|\r?\n)|\n {4,}at .*:\d+:\d+`), () => 'it has a value as console.log prints it'],
  [new RegExp(String.raw`${VALUE}(?:undefined|-?(?:\d[\d_]*|0[xob][\da-f_]+)n|Number\.[A-Z_]+|Math\.[A-Z\d_]+|void 0)${VALUE_END}`, 'i'), quoting("JavaScript's")],
  [new RegExp(String.raw`${VALUE}\/(?![/*])(?:[^\\/\n]|\\.){1,200}\/[dgimsuvy]*${VALUE_END}`), () => 'it has a regular expression'],
  [new RegExp(String.raw`${VALUE}\x60\x60`), () => 'it has a template string'],
  [/(?:\([^()\n]{0,99}\)|[:(=] ?[a-z_$][\w$]*) ?=> |\bfunction\b[ *\w$]*\(|[{,]\s*(?:[gs]et |async )?(?:[\w$]+|\[[\w$.]+\])\([^()\n]{0,99}\) ?\{/, () => 'it has a function'],
  [/[[{,]\s*\.\.\.[\w$[{("']/, () => 'it has a spread'],
  [/[\]}] +(?:as const|satisfies|as [A-Z]\w*)\b/, () => 'it has a TypeScript assertion'],
  [/[{,]\s*\[[^\]\n]{1,99}\]: /, () => 'it has a computed key'],
];

/** With a key that has no quotes, these are not Python's; and JSON5 lacks them. */
const BARE_KEY = /[{,]\s*[A-Za-z_$][\w$]*\s*:/;
const BEYOND_JSON5 =
  /: ?(?:!\w|-?\([\d.]+\)|(?:Number|String|Boolean|RegExp|\w*Error)\(|(?:''|""|\[[^[\]]{0,99}\])\.\w+\(|\w+ \? [^:]{1,99} : )|[:[,]\s*(?:-?\d+_\d|0[ob]\d|\(?(?:-?[\d.]+|""|'')(?: (?:[-+*/%]|\*\*) |\*)\(?[\d"'])|[{,]\s*\d+\s*:|\[[^{}:[\]]{0,200}, ?,|\[ ?,/;
const CODE_POINT_ESCAPE = /(?<!\\)\\u\{[\da-f]{1,6}\}/i;
const PYTHON_ONLY =
  /[{,] ?(?:None|True|False): |[[(,:=] ?(?:None|True|False)\s*[,\]})]|\bdatetime\.|^(?:from \S+ import|import [\w.]+(?: as \w+)?$|def|class \w+.*:$)/m;

/** Text with a BSON constructor is the Mongo shell's, though it is JavaScript too. */
function reasonIn(text: string): string | undefined {
  const code = text
    .slice(0, CODE_SAMPLE_LENGTH)
    .replace(QUOTED, (found) => ('\'"`'.includes(found[0]) ? found[0].repeat(2) : ''));
  if (bsonCallIn(code) || PYTHON_ONLY.test(code) || SHELL_QUERY.test(code)) return undefined;
  for (const [pattern, reason] of SIGNS) {
    const match = pattern.exec(code);
    if (match) return reason(match[0]);
  }
  if (!BARE_KEY.test(code)) return undefined;
  if (CODE_POINT_ESCAPE.test(text.slice(0, CODE_SAMPLE_LENGTH))) return 'it has an escape such as \\u{1F600}';
  if (startsSession(text)) return 'it has the prompt of a JavaScript console';
  return BEYOND_JSON5.test(code)
    ? 'it has keys without quotes, and an expression or a number that JSON5 lacks'
    : undefined;
}

export function signsOfJavaScript(text: string): Sign | undefined {
  const reason = reasonIn(text);
  return reason === undefined ? undefined : ownSign(reason);
}

/** What JSON, JSON5 or Python also reads, and JavaScript gives another meaning. */
const RESEMBLANCES: readonly (readonly [RegExp, string])[] = [
  [/[[,]\s*,/, 'two commas in a row leave an empty slot in an array'],
  [/[[,:]\s*-0\s*[,\]}]/, 'it has -0, which is a number of its own there'],
  // Python prints no space inside a brace.
  [/\{\s+(?:[^{]*,\s*)?\d+\s*:/, 'an object can have numbers as keys, which become strings'],
];

export function resemblesJavaScript(text: string): string | undefined {
  const code = sampleOf(text);
  // Keys in double quotes, tuples and calls point elsewhere.
  if (!/^\s*[[{]/.test(code) || /""\s*:|\(/.test(code) || PYTHON_ONLY.test(code)) return undefined;
  return RESEMBLANCES.find(([sign]) => sign.test(code))?.[1];
}

const OPENING = new RegExp(
  String.raw`(?:const|let|var|export|import|class|enum|interface|type|function|async|return|new) |module\.exports|${BUILT_IN_CALL.source}|[A-Z][\w$]*(?:\(\d+\))?(?: \[\w+\])? (?:\{\s*(?:[\w$[}]|'[^'\n]*'(?!: "))|\[ )|\w+\(\d+\) [[{]|\[[\w ]+(?:: [\w ]+)?\] \{|<ref \*|>>? |(?:Uncaught )?\w*Error\b`,
  'y',
);

/** Whether what stands before the first bracket is JavaScript, and so is no wrapper to take off. */
export function opensAsJavaScript(text: string): boolean {
  return matchEnd(OPENING, text, 0) >= 0 && reasonIn(text) !== undefined;
}
