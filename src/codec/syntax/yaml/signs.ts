import { lenientSign, ownSign, type Sign } from '../evidence.ts';

const SAMPLE_LENGTH = 16_384;
const KEY = String.raw`(?:"[^"\n]*"|'[^'\n]*'|<<|[\p{L}\p{N}_$/.~(][^\s:#"'=,{}[\]]*(?::[^\s:"'=,{}[\]]+){0,3}(?: [^\s:#"'=,{}[\]]+){0,3})`;
const ENTRY = new RegExp(String.raw`^(${KEY}) ?:(?:[ \t]+(.*))?$`, 'u');
const ITEM = /^-(?:[ \t]+(.*))?$/;
const MARKER = /^(?:---(?: [!&|>#].*)?|\.\.\.|%(?:YAML|TAG) .*)$/;
const LOG_KEY =
  /^(?:\d[\d/.-]+ )?(?:TRACE|DEBUG|INFO|NOTICE|WARN|WARNING|ERROR|FATAL|CRITICAL)\b|\d:\d\d|^Traceback |^Caused by$|\w(?:Error|Exception)$|\.\w+:\d+/;
const COMPILER_KEY = /^(?:error|warning|note|fatal|hint|usage)$/i;
/** A Python or TypeScript statement, which may also end with a colon or hold one. */
const STATEMENT = /^(?:class|def|if|for|while|with|try|else|const|let|var|interface|type) \S|^[\w.]+\(/;

/** Each is tried on the lines without their indentation. */
const OWN_SIGNS: readonly [RegExp, string][] = [
  [/^(?:---\n|%YAML )|\n---\n/, 'it has a document marker, ---'],
  [/:(?: +#.*)?\n- |^- \S+:(?: |$)/m, 'it has a list whose items start with a dash'],
  [/(?::|^-) +[|>][+\d-]{0,2}(?: +#.*)?$/m, 'it has a block of text after | or >'],
  [/(?::|^-) +[&*][\w-]+(?: |$)/m, 'it has an anchor or an alias'],
  [/(?::|^-) +!!?[\w/]/m, 'it has a tag such as !!str'],
];

interface Line {
  depth: number;
  text: string;
}

function dataLines(text: string): Line[] {
  const lines = text.slice(0, SAMPLE_LENGTH).split(/\r\n?|\n/);
  if (text.length > SAMPLE_LENGTH) lines.pop();
  return lines
    .map((line) => ({ depth: line.length - line.trimStart().length, text: line.trim() }))
    .filter(({ text }) => text !== '' && !text.startsWith('#'));
}

/** Flat `Key: value` lines are also how logs, compilers and letters write. */
function areSettings(entries: readonly RegExpExecArray[]): boolean {
  const keys = new Set(entries.map(([, key]) => key));
  const isSentence = ([, key, value = '']: RegExpExecArray): boolean =>
    (COMPILER_KEY.test(key) && value.includes(' ')) ||
    (/^\p{Lu}/u.test(key) && /^\p{L}+(?: \S+){4}/u.test(value));
  if (entries.length === 1)
    return (
      /^[a-z_][\w.-]*: +(?:[\w./:@-]+|"[^"]*"|'[^']*'|\[.*\])(?: +#.*)?$/.test(entries[0][0]) &&
      !COMPILER_KEY.test(entries[0][1])
    );
  return keys.size * 2 > entries.length && entries.filter(isSentence).length * 2 < entries.length;
}

/** Almost any text is YAML, so only a block mapping or a block sequence counts. */
export function yamlSigns(text: string): Sign | undefined {
  if (/^\s*[[{]/.test(text)) return undefined;
  const lines = dataLines(text);
  const body = lines.filter((line) => !MARKER.test(line.text));
  const top = body.filter(({ depth, text }) => depth <= body[0].depth && !/^[\]}]/.test(text));
  const entries = top.map((line) => ENTRY.exec(line.text)).filter((entry) => entry !== null);
  const items = top.filter((line) => ITEM.test(line.text));
  if (top.length === 0 || !(ENTRY.test(top[0].text) || items[0] === top[0])) return undefined;
  if (entries.some(([, key]) => LOG_KEY.test(key)) || STATEMENT.test(top[0].text)) return undefined;
  // Members of a JSON object that lost its braces end with commas.
  if (top.every(({ text }) => /^["']/.test(text)) && lines.some(({ text }) => /[,[{]$/.test(text)))
    return undefined;

  const outline = lines.map((line) => line.text).join('\n');
  const own = OWN_SIGNS.find(([sign]) => sign.test(outline))?.[1];
  const fitting = entries.length + items.length;
  // Prose may well have a heading and a list. Damaged YAML has a stray line or two.
  if (own && (fitting * 4 >= top.length * 3 || lines[0].text === '---')) return ownSign(own);
  if (fitting < top.length) return undefined;
  // A label before one document is not a part of it.
  const bareKeys = entries.filter(([, key]) => !/^["']/.test(key));
  if (
    bareKeys.length === 1 &&
    items.length === 0 &&
    /^[^\n]*?:\s+(?:\{|\[\s*["'[{])/.test(outline.slice(0, 400))
  )
    return undefined;
  if (entries.length === 0) return lenientSign('its lines each start with a dash');
  if (body.some(({ depth, text }) => depth > body[0].depth && ENTRY.test(text)))
    return lenientSign('it has indented blocks of key: value lines');
  if (entries.length === 1 && body.length > 1) return undefined;
  return areSettings(entries) ? lenientSign('it is made of key: value lines') : undefined;
}
