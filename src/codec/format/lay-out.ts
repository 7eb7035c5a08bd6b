import { tokenize, type Lexicon, type Token } from './tokens.ts';

/** A call or a tuple stays on one line up to this many characters, white space aside. */
const LONGEST_INLINE = 64;

interface Group {
  isInline: boolean;
  /** In braces, until the colon after a key. Later colons belong to the value, as a time's do. */
  awaitsColon: boolean;
  isBraces: boolean;
}

const isComment = ({ kind }: Token): boolean => kind === 'line-comment' || kind === 'block-comment';

function isShort(tokens: Token[], open: number): boolean {
  let depth = 0;
  let length = 0;
  for (let index = open; index < tokens.length && length <= LONGEST_INLINE; index++) {
    const { kind, start, end } = tokens[index];
    if (kind === 'line-comment') return false;
    if (kind === 'open') depth++;
    if (kind === 'close' && --depth === 0) return true;
    length += end - start;
  }
  return false;
}

/**
 * The text with one item to a line, or nothing if that is longer than `most`. Only white space inside brackets
 * changes. `document` is `text` with its wrappers blanked out.
 */
export function layOut(text: string, document: string, lexicon: Lexicon, most: number): string | undefined {
  const tokens = tokenize(document, lexicon);
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const groups: Group[] = [];
  let result = '';
  let followsKey = false;
  /** Whether an item is due, after an opening bracket or a comma and any comments. */
  let startsItem = false;

  function spaceBetween(last: Token, token: Token, gap: string, group: Group): string {
    const isClosing = token.kind === 'close';
    const newLine = (): string => lineEnd + lexicon.indent.repeat(groups.length - (isClosing ? 1 : 0));
    const hadBreak = /[\r\n]/.test(gap);
    if (last.kind === 'line-comment') return newLine();
    if (isComment(token)) return hadBreak ? newLine() : ' ';
    if (isClosing) return group.isInline || last.kind === 'open' ? '' : newLine();
    if (token.kind === 'comma' || (token.kind === 'colon' && group.awaitsColon)) return '';
    if (startsItem && isComment(last) && !hadBreak) return ' ';
    if (startsItem) return group.isInline ? (last.kind === 'open' ? '' : ' ') : newLine();
    if (followsKey) return ' ';
    return hadBreak ? newLine() : gap;
  }

  for (const [index, token] of tokens.entries()) {
    const last = index > 0 ? tokens[index - 1] : undefined;
    const group = groups.at(-1);
    const gap = text.slice(last?.end ?? 0, token.start);
    // A wrapper's text, such as a prefix on each line, stays where it is.
    result += last && group && gap.trim() === '' ? spaceBetween(last, token, gap, group) : gap;
    result += text.slice(token.start, token.end);
    if (result.length > most) return undefined;

    followsKey = token.kind === 'colon' && group?.awaitsColon === true;
    if (!isComment(token)) startsItem = token.kind === 'open' || token.kind === 'comma';
    if (group && followsKey) group.awaitsColon = false;
    if (group && token.kind === 'comma') group.awaitsColon = group.isBraces;
    if (token.kind === 'close') groups.pop();
    if (token.kind === 'open') {
      const bracket = text[token.start];
      const isSubscript = bracket === '[' && gap === '' && (last?.kind === 'text' || last?.kind === 'close');
      const isCall = bracket === '(' || isSubscript;
      const isInline = Boolean(lexicon.oneLine || group?.isInline || (isCall && isShort(tokens, index)));
      groups.push({ isInline, isBraces: bracket === '{', awaitsColon: bracket === '{' });
    }
  }
  return result + text.slice(tokens.at(-1)?.end ?? 0);
}
