import type { SyntaxId } from '../../value/ids.ts';

const SAMPLE_LENGTH = 16_384;
/** A short key or key path, then perhaps an operator and a value. */
const ENTRY = /^("[^"]*"|[\p{L}_$][\p{L}\p{N}_$./-]*(?: [\p{L}\p{N}_-]+){0,2})[ \t]*(?:([:=])[ \t]*(.*))?$/u;
const LOG_LEVEL =
  /^(?:trace|debug|info|notice|warn|warning|error|fatal|critical|note)$|(?:Error|Exception)$/i;
/** Values that give Python, JavaScript or YAML away. */
const FOREIGN_VALUE = /^(?:True$|False$|None$|'|[\w.]+\(|\(|[|>][+-]?$|[[{].*')/;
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
  reason: string;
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

/** Which dialect a text looks like, if any. Flat `Key: value` lines are too often headers or a log. */
export function guessDialect(text: string): Guess | undefined {
  const rows = outline(text);
  if (rows.length < 2 || !isConfig(rows)) return undefined;
  const entries = rows.filter(({ operator }) => operator);
  const assignments = entries.filter(({ operator }) => operator === '=');
  const isNested = rows.some(({ depth }) => depth > rows[0].depth);
  const assignsJson = assignments.some(({ value }) => /^["[{]/.test(value));
  if (
    assignments.length > 0 &&
    rows.some(
      ({ key, operator, depth }) => (operator || depth === rows[0].depth) && key && /^[^"]+\/./.test(key),
    )
  )
    return { id: 'rson-draft', reason: 'it has key = value lines and a key path such as a/b' };
  if (/= *(?:""|\[""\]) *\r?\n +\S/.test(text.slice(0, SAMPLE_LENGTH)))
    return { id: 'rson-draft', reason: 'it has a text block that opens with ""' };
  if (assignsJson && isNested)
    return { id: 'rson-draft', reason: 'its indented blocks assign JSON values with =' };
  if (assignsJson) return { id: 'rson-ejson', reason: 'its lines assign JSON values with =' };
  if (isNested && entries.some(({ depth, value }) => depth > rows[0].depth && value))
    return { id: 'rson', reason: 'it has indented blocks of key: value lines' };
  if (assignments.length > 1) return { id: 'rson', reason: 'it is made of key = value lines' };
  const isSetting = ({ key = '', value }: Row): boolean =>
    /^[a-z_][\w.]*$/.test(key) && !LOG_LEVEL.test(key) && value.split(' ').length <= 4;
  const isDistinct = new Set(entries.map(({ key }) => key)).size === entries.length;
  return entries.length > 1 && isDistinct && entries.every(isSetting)
    ? { id: 'rson', reason: 'it is made of key: value lines' }
    : undefined;
}
