import type { Span } from '../../../value/model.ts';

/** Takes the place of a prompt. It is white space that counts for no indentation. */
export const PROMPT_FILLER = '\v';

const PROMPT = /^[ \t]*(?:>>>|In ?\[[\d ]*\]:)(?: |$)/m;
const NEXT_PROMPT = /^[ \t]*\.\.\.+:?(?: |$)/;
const OUTPUT_PROMPT = /^[ \t]*Out ?\[\d+\]:/;
const TRACEBACK = /^Traceback \(most recent call last\)/;
const EXCEPTION = /^[\w.]*(?:Error|Exception): /;
/** IPython's own commands, and a shell's. */
const MAGIC = /^\s*[%!]/;

/** A text with all but its code blanked out, so that offsets still hold. */
export interface Transcript {
  code: string;
  /** What was printed after each command. */
  outputs: Span[];
}

function bracketsOpened(line: string): number {
  const code = line.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|#.*/g, '');
  return code.replace(/[^([{]/g, '').length - code.replace(/[^)\]}]/g, '').length;
}

/** Separates the code of an interactive session, or of a script with its traceback, from what it printed. */
export function splitTranscript(text: string): Transcript {
  const hasPrompts = PROMPT.test(text);
  const outputs: Span[] = [];
  let state: 'start' | 'command' | 'output' | 'traceback' = 'start';
  let open = 0;

  function codeOfSession(line: string): string | undefined {
    const prompt = PROMPT.exec(line) ?? (state === 'command' ? NEXT_PROMPT.exec(line) : null);
    // Newer shells and notebooks put no prompt before the further lines of a command.
    const continues = state === 'command' && (open > 0 || /^ {4}/.test(line)) && !OUTPUT_PROMPT.test(line);
    if (!prompt && !continues) return undefined;
    const rest = line.slice(prompt?.[0].length ?? 0);
    open = (PROMPT.test(line) ? 0 : open) + bracketsOpened(rest);
    state = 'command';
    return MAGIC.test(rest) && open === 0 ? '' : rest.padStart(line.length, PROMPT_FILLER);
  }

  function codeOfScript(line: string): string | undefined {
    if (TRACEBACK.test(line)) state = 'traceback';
    const isOutput = state === 'traceback' || EXCEPTION.test(line);
    if (EXCEPTION.test(line)) state = 'output';
    else if (!isOutput) state = 'command';
    return isOutput ? undefined : line;
  }

  let lastCode = 0;
  const code = text.replace(/^.+/gm, (line, start: number) => {
    if (line.trim() === '') return line;
    const kept = hasPrompts ? codeOfSession(line) : codeOfScript(line);
    if (kept !== undefined) {
      lastCode = start;
      return kept.padEnd(line.length);
    }
    if (hasPrompts) state = 'output';
    const last = outputs.at(-1);
    if (last && last.start >= lastCode) last.end = start + line.length;
    else outputs.push({ start, end: start + line.length });
    return ' '.repeat(line.length);
  });
  return { code, outputs };
}
