import { unicodeEscape } from '../../../codec/value/strings.ts';
import type { languages } from '../monaco.ts';

// Token names are the `--code-…` colours of theme.css. These grammars only colour: the codec does the reading.

type Rule = languages.IMonarchLanguageRule;
export type Grammar = languages.IMonarchLanguage['tokenizer'];

const DOUBLE_QUOTED = /"(?:[^"\\]|\\.)*"/.source;
const SINGLE_QUOTED = /'(?:[^'\\]|\\.)*'/.source;
const QUOTED = `(?:${DOUBLE_QUOTED}|${SINGLE_QUOTED})`;
const NUMBER = /[+-]?(?:0[xX][\da-fA-F_]+|0[oObB][\d_]+|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:[eE][+-]?\d+)?)/
  .source;

const rule = (pattern: string, token: string, next?: string): Rule => [new RegExp(pattern), { token, next }];

const QUOTED_KEY = rule(`${QUOTED}(?=\\s*:)`, 'key');
const STRINGS: Rule[] = [rule(QUOTED, 'string'), [/["'].*$/, 'string']];
const PUNCTUATION: Rule = [/[{}[\](),:=]/, 'punctuation'];
const JSON_WORDS: Rule = [/(?:true|false|null|undefined|NaN|[+-]?Infinity)\b/, 'keyword'];
const HASH_COMMENT: Rule = [/#.*$/, 'comment'];
const SLASH_COMMENTS: Rule[] = [
  [/\/\/.*$/, 'comment'],
  [/\/\*/, 'comment', '@blockComment'],
];
const BLOCK_COMMENT: Rule[] = [
  [/\*\//, 'comment', '@pop'],
  [/[^*]+|\*/, 'comment'],
];

function longString(quote: string): Rule[] {
  return [rule(quote.repeat(3), 'string', '@pop'), rule(`[^\\\\${quote}]+|\\\\.?|${quote}`, 'string')];
}

/** Inside a string that is known to close on its line. */
function stringWithReferences(quote: string, reference: string): Rule[] {
  return [rule(quote, 'string', '@pop'), rule(reference, 'reference'), [/\\.|./, 'string']];
}

/** JSON and its relaxed forms, and the Mongo shells, which add calls such as `ObjectId(…)`. */
export const JSON_GRAMMAR: Grammar = {
  root: [
    [/\s+/, ''],
    QUOTED_KEY,
    ...STRINGS,
    PUNCTUATION,
    ...SLASH_COMMENTS,
    HASH_COMMENT,
    [/[A-Za-z_$][\w$]*(?=\s*:)/, 'key'],
    JSON_WORDS,
    rule(`${NUMBER}n?`, 'number'),
    [/new\b/, 'keyword'],
    [/[A-Za-z_][\w.]*(?=\()/, 'type'],
    [/\/(?:[^/\\]|\\.)+\/[a-z]*(?=\s*(?:[,\]}]|$))/, 'reference'],
    [/[\w$]+/, ''],
  ],
  blockComment: BLOCK_COMMENT,
};

const JAVASCRIPT_WORDS =
  'abstract as async await break case catch class const constructor continue default delete else enum export extends for from function if implements import in instanceof interface let new of private protected public readonly return satisfies static super switch this throw try type typeof var void while';

/** JavaScript and TypeScript source, and what consoles print. */
export const JAVASCRIPT_GRAMMAR: Grammar = {
  root: [
    [/^\s+at \S.*[\d)]/, 'comment'],
    [/\s+/, ''],
    [/`/, 'string', '@template'],
    QUOTED_KEY,
    ...STRINGS,
    ...SLASH_COMMENTS,
    [/<ref \*\d+>|\[Circular[ *\d]*\]/, 'reference'],
    [/\.\.\. \d+ more \w+|<\d+ empty \w+>|…/, 'comment'],
    [/<Buffer[\da-f ]*>?|\[(?:\w*Function|class|Object: null)\b[^\]]*\]/, 'type'],
    [/\d{4}-\d\d-\d\dT[\d:.]+Z/, 'number'],
    [/=>|[{}[\](),:;=]/, 'punctuation'],
    [/[A-Za-z_$][\w$]*(?=\??:)/, 'key'],
    JSON_WORDS,
    rule(`(?:${JAVASCRIPT_WORDS.replaceAll(' ', '|')})\\b`, 'keyword'),
    rule(`${NUMBER}n?`, 'number'),
    [/[A-Z][\w$]*/, 'type'],
    [/\/(?! )(?:[^/\\]|\\.)+\/[a-z]*(?=\s*(?:[,;.\]})]|$))/, 'reference'],
    [/\.[a-z_$][\w$]*|[\w$]+/, ''],
  ],
  template: [
    [/`/, 'string', '@pop'],
    [/\$\{[^}`]*\}/, 'reference'],
    [/[^\\`$]+|\\.?|\$/, 'string'],
  ],
  blockComment: BLOCK_COMMENT,
};

export const PYTHON_GRAMMAR: Grammar = {
  root: [
    [/\s+/, ''],
    [/[bBrRuU]{0,2}"""/, 'string', '@longDouble'],
    [/[bBrRuU]{0,2}'''/, 'string', '@longSingle'],
    QUOTED_KEY,
    [/[bBrRuU]{1,2}(?=["'])/, 'keyword'],
    ...STRINGS,
    PUNCTUATION,
    HASH_COMMENT,
    [/(?:True|False|None|nan|-?inf)\b|\.\.\./, 'keyword'],
    rule(`${NUMBER}[jJlL]?`, 'number'),
    [/[A-Za-z_][\w.]*(?=\()|<[A-Za-z_][\w.]*|>/, 'type'],
    [/\w+/, ''],
  ],
  longDouble: longString('"'),
  longSingle: longString("'"),
};

/** Spells each character as an escape, since Monarch gives `@` and others a meaning of their own. */
function literal(text: string): string {
  return text.replace(/[^]/g, unicodeEscape);
}

export function srjsonGrammar(delimiters: readonly [string, string]): Grammar {
  const [open, close] = delimiters.map(literal);
  return {
    ...JSON_GRAMMAR,
    root: [QUOTED_KEY, rule(`(?=${DOUBLE_QUOTED})"`, 'string', '@tagged'), ...JSON_GRAMMAR.root],
    tagged: stringWithReferences('"', `${open}(?:(?!${open}|${close})[^"\\\\])+${close}`),
  };
}

const VARIABLE = /\$\{[^}"']*\}/.source;
const JSN_VALUE_END = /(?=\s*(?:[,\]}|]|<<|>>|\/[/*]|$))/.source;

export const JSN_GRAMMAR: Grammar = {
  root: [
    [/^(\s*import)(\s+[^\s:].*)$/, ['keyword', 'string']],
    [/\s+/, ''],
    ...SLASH_COMMENTS,
    [/jsn_(?:vars|inherit)\b/, 'keyword'],
    QUOTED_KEY,
    rule(`(?=${DOUBLE_QUOTED})"`, 'string', '@double'),
    rule(`(?=${SINGLE_QUOTED})'`, 'string', '@single'),
    ...STRINGS,
    rule(VARIABLE, 'reference'),
    [/[^\s{}[\](),:<]+(?=\s*(?:<\w+>\s*)?(?:\([^()]*\)\s*)?:)/, 'key'],
    [/<\w+>/, 'keyword'],
    [/\([^()]*\)(?=\s*:)/, 'type'],
    PUNCTUATION,
    [/<<|>>|\|/, 'punctuation'],
    rule(`(?:true|false|null)${JSN_VALUE_END}`, 'keyword'),
    rule(NUMBER + JSN_VALUE_END, 'number'),
    [/[^\s,\]}$]+|\$/, 'string'],
  ],
  double: stringWithReferences('"', VARIABLE),
  single: stringWithReferences("'", VARIABLE),
  blockComment: BLOCK_COMMENT,
};

const RSON_VALUE_END = /(?=\s*(?:[,\]}]|$))/.source;

export const RSON_GRAMMAR: Grammar = {
  root: [
    [/^\s*#.*$/, 'comment'],
    [/\s+/, ''],
    [/"""/, 'string', '@longDouble'],
    rule(`${DOUBLE_QUOTED}(?=\\s*[:=])`, 'key'),
    rule(DOUBLE_QUOTED, 'string'),
    rule(`(?:true|false|null)${RSON_VALUE_END}`, 'keyword'),
    rule(NUMBER + RSON_VALUE_END, 'number'),
    // After an equals sign, colons and brackets are text.
    [
      new RegExp(`(=)(?!\\s*(?:["[{]|(?:${NUMBER}|true|false|null)${RSON_VALUE_END}))(.+)$`),
      ['punctuation', 'string'],
    ],
    PUNCTUATION,
    [/[^:={}[\],]+(?=[:=])/, 'key'],
    [/[^:={}[\],]+/, 'string'],
  ],
  longDouble: longString('"'),
};

const YAML_QUOTED = `(?:${DOUBLE_QUOTED}|'(?:[^']|'')*')`;

/** `plain` is one character of unquoted text, and `end` what may follow a value. */
function yamlNodes(plain: string, end: string): Rule[] {
  const ending = `(?=\\s+#|\\s*(?:${end}))`;
  const text = `(?:(?!\\s#|:(?:\\s|$))${plain})+`;
  return [
    [/\s+/, ''],
    HASH_COMMENT,
    [/[&*][^\s,[\]{}]+/, 'reference'],
    [/![^\s,[\]{}]*/, 'type'],
    [/[[{]/, 'punctuation', '@flow'],
    [/[-?:](?=\s|$)/, 'punctuation'],
    rule(`${YAML_QUOTED}(?=\\s*:)`, 'key'),
    rule(YAML_QUOTED, 'string'),
    rule(`${text}(?=:(?:\\s|$))`, 'key'),
    rule(`(?:[Tt]rue|TRUE|[Ff]alse|FALSE|[Nn]ull|NULL|~|[+-]?\\.(?:inf|nan))${ending}`, 'keyword'),
    rule(NUMBER + ending, 'number'),
    rule(text, 'string'),
  ];
}

export const YAML_GRAMMAR: Grammar = {
  root: [
    [/^(?:---|\.\.\.)(?=\s|$)|^%.*/, 'keyword'],
    // The state's name carries the indentation, since the block ends where a line has no more than that.
    [/^( *)(?=(?!#)(?:.*:|-) +[|>][+\d-]*\s*(?:#.*)?$)/, { token: '', next: '@blockHead.$1' }],
    ...yamlNodes('.', '$'),
  ],
  blockHead: [
    [/[|>][+\d-]*\s*(?:#.*)?$/, { token: 'punctuation', switchTo: '@block.$S2' }],
    ...yamlNodes('.', '$'),
  ],
  block: [
    [/^\s+$|^$S2 .*/, 'string'],
    [/./, { token: '@rematch', next: '@pop' }],
  ],
  flow: [[/[\]}]/, 'punctuation', '@pop'], [/,/, 'punctuation'], ...yamlNodes('[^,[\\]{}]', '[,\\]}]|$')],
};

/** A grammar for values, with the few statements that generated programs use. */
function withKeywords(grammar: Grammar, keywords: string): Grammar {
  return { ...grammar, root: [rule(`(?:${keywords.replaceAll(' ', '|')})\\b`, 'keyword'), ...grammar.root] };
}

export const PYTHON_PROGRAM_GRAMMAR = withKeywords(
  PYTHON_GRAMMAR,
  'import from as class def return if else for in lambda raise pass',
);
