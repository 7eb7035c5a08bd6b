import type { SyntaxId } from '../../value/ids.ts';
import type { Value } from '../../value/model.ts';
import { shorten } from '../../value/strings.ts';
import { doubtBareText, lenientSign, type Sign } from '../evidence.ts';

const SAMPLE_LENGTH = 16_384;
/** A short key or key path, then perhaps an operator and a value. */
const ENTRY = /^("[^"]*"|[\p{L}_$][\p{L}\p{N}_$./-]*(?: [\p{L}\p{N}_-]+){0,2})[ \t]*(?:([:=])[ \t]*(.*))?$/u;
const LOG_LEVEL =
  /^(?:trace|debug|info|notice|warn|warning|error|fatal|critical|note)$|(?:Error|Exception)$/i;
/** Values that give Python, JavaScript or YAML away. */
const FOREIGN_VALUE = /^(?:True$|False$|None$|'|[\w.]+\(|\(|[|>][+-]?$|[[{].*')/;
const TEXT_BLOCK = /^[ \t]*[\w./:-]+ ?=(?: *(""|\[""\]))? *\r?\n[ \t]+[^\s"[{]/m;
const YAML_LINE = /^(?:- |---)/;

interface Row {
  depth: number;
  text: string;
  key?: string;
  operator?: string;
  value: string;
}

interface Guess {
  id: SyntaxId;
  sign: Sign | string;
}

/** The first data lines, without those inside brackets, triple quotes and text blocks. */
function outline(text: string): Row[] {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .replace(/^\ufeff/, '')
    .replace(/"""[^]*?(?:"""|$)/g, '"text"')
    .split(/\r\n?|\n/);
  if (text.length > SAMPLE_LENGTH) lines.pop();
  const rows: Row[] = [];
  let brackets = 0;
  let textDepth = Infinity;
  for (const line of lines) {
    const data = line.trim();
    const depth = line.length - line.trimStart().length;
    if (!data || data.startsWith('#') || depth > textDepth) continue;
    const [, key, operator, value = ''] = ENTRY.exec(data) ?? [];
    if (brackets === 0) rows.push({ depth, text: data, key, operator, value });
    textDepth = brackets === 0 && operator === '=' && /^(?:""|\[""\])?$/.test(value) ? depth : Infinity;
    if (brackets === 0 && !/^[[{]/.test(key ? value : data)) continue;
    const bare = data.replace(/"[^"]*"/g, '');
    brackets = Math.max(0, brackets + bare.split(/[[{]/).length - bare.split(/[\]}]/).length);
  }
  return rows;
}

function isConfig(rows: Row[]): boolean {
  return rows.every((row, index) => {
    if (YAML_LINE.test(row.text) || FOREIGN_VALUE.test(row.value)) return false;
    if (row.depth > rows[0].depth) return true;
    const opensBlock = rows[index + 1]?.depth > row.depth;
    return row.key !== undefined && (row.operator !== undefined || opensBlock);
  });
}

function hasSlashPath({ key = '', operator, depth }: Row, rootDepth: number): boolean {
  return (operator !== undefined || depth === rootDepth) && /^[^"]+\/./.test(key);
}

/** Flat `Key: value` lines are too often headers or a log, so only short lower-case settings count. */
function areSettings(entries: Row[]): boolean {
  const isSetting = ({ key = '', value }: Row): boolean =>
    /^[a-z_][\w. ]*$/.test(key) && !LOG_LEVEL.test(key) && value.split(' ').length <= 4;
  return (
    entries.length > 1 &&
    entries.every(isSetting) &&
    new Set(entries.map(({ key }) => key)).size === entries.length
  );
}

/** Which dialect a text looks like, if any. */
export function guessDialect(text: string): Guess | undefined {
  const rows = outline(text);
  if (rows.length === 0 || !isConfig(rows)) return undefined;
  const textBlock = TEXT_BLOCK.exec(text.slice(0, SAMPLE_LENGTH));
  if (textBlock?.[1]) return { id: 'rson-draft', sign: 'it has a text block that opens with ""' };
  if (textBlock) return { id: 'rson', sign: 'it has a text block that opens with =' };
  if (rows.length === 1) return undefined;

  const rootDepth = rows[0].depth;
  const entries = rows.filter(({ operator }) => operator);
  const assigned = entries.filter(({ operator }) => operator === '=').map(({ value }) => value);
  if (assigned.length > 0 && rows.some((row) => hasSlashPath(row, rootDepth)))
    return { id: 'rson-draft', sign: 'it has key = value lines and a key path such as a/b' };
  if (assigned.some((value) => /^["[{]/.test(value))) {
    // The early form has no blocks, and its bare text cannot hold these characters.
    const needsDraft =
      rows.some(({ depth }) => depth > rootDepth) || assigned.some((value) => /^[^"[{]+[/:=]/.test(value));
    return {
      id: needsDraft ? 'rson-draft' : 'rson-ejson',
      sign: lenientSign('its lines assign JSON values with ='),
    };
  }
  if (entries.some(({ depth, value }) => depth > rootDepth && value))
    return { id: 'rson', sign: lenientSign('it has indented blocks of key: value lines') };
  if (assigned.length > 1) return { id: 'rson', sign: lenientSign('it is made of key = value lines') };
  return areSettings(entries)
    ? { id: 'rson', sign: lenientSign('it is made of key: value lines') }
    : undefined;
}

/** What YAML, TOML or a shell would read as a comment, a string, an anchor, a tag or null. */
const FOREIGN_TEXT = /\s#|^'.*'$|^".*"$|^[&*!][\w!]|^~$/;

/** A colon or an equals sign inside a value, as in `url: http://h` or `image: nginx:1.25`, and a shell's keyword. */
const NO_KEY_PATH = /^[^=:#"\n]{1,200}: +[^\s="[{][^=:\n]{0,200}(?:[:=]\S|":).*|^export \w+=/m;

export function rsonDoubt(value: Value, text: string): string | undefined {
  const line = NO_KEY_PATH.exec(text.slice(0, SAMPLE_LENGTH))?.[0].trim();
  return line ? `it takes ${shorten(line, 40)} for keys` : doubtBareText(value, text, FOREIGN_TEXT);
}
