import type { Span } from '../../value/model.ts';
import { plural } from '../../value/strings.ts';
import { OPENING_LENGTH, PROGRAM_LENGTH } from '../limits.ts';
import { linesOf } from '../lines.ts';
import type { Surrounded } from '../wrapper.ts';

/** Of Python, IPython, their debuggers and a shell. */
const PROMPT =
  /^(?:>>>|In \[\d*\]:|\(Pdb\+*\)|ipdb>|(?:[\w.-]{1,64}@[\w.-]{1,64}:\S{0,200})?\$|curl(?= +(?:-|\S*[/:.])))(?: |$)/;
const CONTINUATION = /^(?: *\.\.\.:?|>)(?: |$)/;
const OUTPUT_LABEL = /^Out\[\d+\]:/;
/** A Python session that builds its value, or fails on it, tells more by its code than by what it printed. */
const PROGRAM =
  /^Traceback \(|^(?:>>>|In \[\d*\]:) (?:class |for |.*(?:namedtuple\(|(?:\w = |dumps?\(|encode\()[[{(])|\w+ = (?:np\.|date|[A-Z])[^]*dumps?\()/m;

export function isProgramSession(text: string): boolean {
  return /^(?:>>>|In \[)/.test(text) && PROGRAM.test(text.slice(0, PROGRAM_LENGTH));
}

/** What the last command that printed anything printed. */
export function consoleOutput(text: string): Surrounded | undefined {
  const opening = text.slice(0, OPENING_LENGTH);
  if (!PROMPT.test(opening) && !OUTPUT_LABEL.test(opening)) return undefined;
  if (isProgramSession(text)) return undefined;
  const outputs: Span[] = [];
  let output: Span | undefined;
  let goesOn = false;
  for (const { start, end } of linesOf(text)) {
    const line = text.slice(start, end);
    const label = OUTPUT_LABEL.exec(line)?.[0].length ?? 0;
    const isCommand: boolean = goesOn || PROMPT.test(line);
    goesOn = isCommand && line.trimEnd().endsWith('\\');
    if (isCommand) output = undefined;
    else if (output && label === 0) output.end = end;
    else if (!CONTINUATION.test(line)) outputs.push((output = { start: start + label, end }));
  }
  const last = outputs.at(-1);
  // A value that is typed at the prompt may go on below it.
  if (!last || /[,[{(]$/.test(text.slice(0, last.start).trimEnd().slice(-1))) return undefined;
  const loss = `Only the last output is read. Left out ${plural(outputs.length - 1, 'earlier output')}.`;
  const reason = 'The document is what a command printed in a console.';
  return { parts: [last], reason, ...(outputs.length > 1 && { loss, lost: outputs.slice(0, -1) }) };
}
