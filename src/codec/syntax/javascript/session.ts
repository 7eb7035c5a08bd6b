// A session at Node's or a browser's prompt, taken apart into what was typed and what was printed.

const PROMPT = /^(?:>>?|›|❯)(?: |$)/;
const CONTINUATION = /^(?:\.{3,}|\|)(?: |$)/;
const RESULT_MARK = /^(?:<·?|⋖|←|⬅) (?!ref \*)/;
const BANNER = /^(?:Welcome to Node\.js .*|Type "\.help" for more information\.|\$ node)\s*$/;

export interface Session {
  /** Each is the whole text with all else blanked, so that offsets and lines hold. */
  typed: string;
  /** What the last command printed, unless that is `undefined`. */
  printed: string | undefined;
}

const blank = (line: string): string => line.replace(/[^\r\n]/g, ' ');
const withoutMark = (line: string, mark: RegExp): string => line.replace(mark, blank);

export function startsSession(text: string): boolean {
  const first = /\S.*/.exec(text)?.[0] ?? '';
  return (PROMPT.test(first) && first.length > 2) || BANNER.test(first);
}

/** How many more brackets a line opens than it closes, its strings aside. */
function opened(line: string): number {
  const code = line.replace(/'[^']*'|"[^"]*"/g, '');
  return code.replace(/[^[{(]/g, '').length - code.replace(/[^\]})]/g, '').length;
}

export function splitSession(text: string): Session {
  const lines = text.split(/(?<=\n)/);
  const typed = lines.map(blank);
  let printed: number[] = [];
  let open = 0;
  for (const [index, line] of lines.entries()) {
    const content = line.trimEnd();
    const isPrompt = PROMPT.test(content);
    if (isPrompt && content.length <= 2) continue;
    if (isPrompt) [printed, open] = [[], 0];
    // A browser marks only the first line of a command.
    if (isPrompt || open > 0 || (printed.length === 0 && CONTINUATION.test(content))) {
      typed[index] = withoutMark(line, isPrompt ? PROMPT : CONTINUATION);
      open += opened(line);
    } else if (!BANNER.test(content) && !/^(?:undefined)?$/.test(content.replace(RESULT_MARK, ''))) {
      printed.push(index);
    }
  }
  const shown = new Set(printed);
  const output = lines.map((line, index) =>
    shown.has(index) ? withoutMark(line, RESULT_MARK) : blank(line),
  );
  return { typed: typed.join(''), printed: shown.size > 0 ? output.join('') : undefined };
}
