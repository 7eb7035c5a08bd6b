import { HEAD_LENGTH, LARGE_INPUT_LENGTH } from '../../worker/limits.ts';
import { PANES } from '../../worker/panes.ts';
import type { Early, EarlyOutput, Pane, Report } from '../../worker/protocol.ts';
import type { InputDocument, PlaygroundDocument } from './document.ts';

// A large document's panes start from a guess, made from the head of its input. These are the page's decisions about it.

type Content = InputDocument['content'];

const isGzip = (content: Content): boolean => content[0] === 0x1f && content[1] === 0x8b;

/** `length` is that of the whole, when the content is only its head. */
export function isLarge(content: Content, length = content.length): boolean {
  return length > (isGzip(content) ? HEAD_LENGTH : LARGE_INPUT_LENGTH);
}

export function hasLargeInput({ mode, input, other }: PlaygroundDocument): boolean {
  return isLarge(input.content) || (mode === 'compare' && isLarge(other.content));
}

export function withHeadsOnly(document: PlaygroundDocument): PlaygroundDocument {
  const head = (input: InputDocument): InputDocument => ({
    ...input,
    content: input.content.slice(0, HEAD_LENGTH),
  });
  return { ...document, input: head(document.input), other: head(document.other) };
}

/** The early outputs of the panes whose texts a change of settings may change. */
export function rewrittenOutputs(
  { outputs }: Early,
  document: PlaygroundDocument,
  reported: PlaygroundDocument,
  report: Report,
): Early['outputs'] {
  const isRewritten = (pane: Pane, { encoding }: EarlyOutput): boolean =>
    encoding !== report.outputs?.[pane].encoding ||
    document.output[pane] !== reported.output[pane] ||
    document.library[encoding] !== reported.library[encoding];
  return Object.fromEntries(
    PANES.flatMap((pane) =>
      outputs[pane] && isRewritten(pane, outputs[pane]) ? [[pane, outputs[pane]]] : [],
    ),
  );
}

/** What reading all of the input gave. */
interface Outcome {
  reading: Pick<Report['input'], 'syntax' | 'encoding'> & { state?: Report['input']['state'] };
  inputStart: string | undefined;
  output: (Pick<EarlyOutput, 'encoding'> & Partial<Pick<EarlyOutput, 'window'>>) | undefined;
}

/** Either may be the shorter. */
const startAlike = (left: string, right: string): boolean => left.startsWith(right) || right.startsWith(left);

/** Why a pane's guessed start has proved wrong, as a clause. Nothing when it was right. */
export function whyReplaced(
  guess: Early,
  pane: Pane,
  { reading, inputStart = '', output }: Outcome,
  document: PlaygroundDocument,
): string | undefined {
  const guessed = guess.outputs[pane];
  if (!guessed || (output && startAlike(output.window?.text ?? '', guessed.window.text))) return undefined;
  if (reading.state === 'partial' || reading.state === 'failed') return 'the input has an error further on';
  if (!startAlike(inputStart, guess.inputs.input?.text ?? ''))
    return 'bytes further on show that the file is in another character set';
  if (reading.syntax !== guess.reading?.syntax)
    return 'text further on shows that the input is in another syntax';
  if (reading.encoding !== guess.reading.encoding) return 'tags further on change how the input is read';
  if (output?.encoding !== guessed.encoding) return 'a value further on needs more than plain JSON';
  if (document.output[pane].sortKeys) return 'keys from further on sort before them';
  return 'the rest of the input changes how this text starts';
}
