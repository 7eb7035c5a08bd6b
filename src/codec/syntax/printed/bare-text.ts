import { matchEnd } from '../scanning/characters.ts';

/** Brackets inside a text, which end nothing. */
const GROUP =
  /[[({](?:[^[\](){}]|[[({](?:[^[\](){}]|[[({][^[\](){}]{0,500}[\])}]){0,500}[\])}]){0,500}[\])}]/y;
const AFTER_CLOSER = /[ \t]*(?:[,\])}\r\n]|$)/y;
const COMMA = /,\s*/y;

/** What Python, JavaScript or a config language would write, and no printed string is likely to be. */
const OTHER_SYNTAX =
  /^(?:[bfru\\]?['"`“‘]|[(<{[$&*!|>]|\.\.\.|\/.+\/[a-z]*$|(?:new )?[\w.$]+\(|[A-Z]\w* [[{]|(?:None|True|False|NaT|UTC|nan|inf|nil|undefined|M(?:in|ax)Key)$)|=>|\n|\s(?:\/\/|#|\/\*)/;
/** A dotted name, a number in another spelling, or arithmetic. */
const IN_ANY_LANGUAGE = /^(?:[A-Za-z_]\w*(?:\.\w+)+|(?!\d{4}-\d\d-)[-+.\d][\w.+-]*(?: ?[-+*/] ?[\w.]+)*|)$/;

/** What a text without quotes says of the language around it. */
export function evidenceOf(text: string): 'for' | 'against' | undefined {
  return OTHER_SYNTAX.test(text) ? 'against' : IN_ANY_LANGUAGE.test(text) ? undefined : 'for';
}

/** Whether an item ends here. After a key's value, a comma ends it only if `nextKey` follows. */
export function endsItem(text: string, at: number, closer: string, nextKey: RegExp | undefined): boolean {
  if (text[at] === closer) return matchEnd(AFTER_CLOSER, text, at + 1) >= 0;
  if (text[at] !== ',') return at >= text.length;
  return nextKey ? matchEnd(nextKey, text, matchEnd(COMMA, text, at)) >= 0 : text[at + 1] === ' ';
}

export function itemEnd(text: string, from: number, closer: string, nextKey: RegExp | undefined): number {
  let at = from;
  while (!endsItem(text, at, closer, nextKey)) at = Math.max(at + 1, matchEnd(GROUP, text, at));
  return at;
}

/** Whether the bracket here only starts a longer text, as in `[WARN] disk full`. */
export function startsText(text: string, at: number): boolean {
  const end = matchEnd(GROUP, text, at);
  return end >= 0 && matchEnd(AFTER_CLOSER, text, end) < 0;
}
