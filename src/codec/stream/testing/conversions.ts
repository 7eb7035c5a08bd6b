import { read, write } from '../../index.ts';
import { isError } from '../../value/problems.ts';
import { convertStream, type Conversion } from '../convert.ts';
import type { Sizes } from '../limits.ts';

export const bytesOf = (input: string | Uint8Array) =>
  typeof input === 'string' ? new TextEncoder().encode(input) : input;

/** Sizes at which a few lines of text are cut, held and given up on as gigabytes would be. */
export const tiny = (block = 16, huge = 40): Sizes => ({
  wholeUpTo: 0,
  keptInput: 0,
  heldOutput: 0,
  block,
  huge,
});

/** Lends one buffer for every chunk, as a reader of files may. */
export async function* inChunks(bytes: Uint8Array, length: number) {
  const lent = new Uint8Array(length);
  for (let at = 0; at < bytes.length; at += length) {
    const chunk = bytes.subarray(at, at + length);
    lent.fill(0x21).set(chunk);
    yield lent.subarray(0, chunk.length);
  }
}

/** What the whole-document path gives, or nothing after an error. */
export function wholeText(input: string | Uint8Array, { reading, to = 'plain', writing, lines }: Conversion) {
  const { value, problems } = read(bytesOf(input), reading);
  if (!value || problems.some(isError)) return undefined;
  const documents = lines && value.kind === 'list' ? value.items : [value];
  const texts = documents.map((document) => write(document, to, writing).text);
  return texts.includes(undefined) ? undefined : texts.join('\n');
}

export interface Plumbing {
  from?: 'file' | 'pipe';
  into?: 'file' | 'pipe';
  chunk?: number;
  sizes?: Sizes;
}

/** Converts as the command does. `text` is absent after an error. */
export async function converted(input: string | Uint8Array, conversion: Conversion, plumbing: Plumbing = {}) {
  const { from = 'file', into = 'file', chunk = 7, sizes = tiny() } = plumbing;
  let chunks: Buffer[] = [];
  let opens = 0;
  const open = () => {
    if (++opens > 1 && from === 'pipe') throw new Error('A pipe was opened twice.');
    return inChunks(bytesOf(input), chunk);
  };
  const sink = {
    write: (bytes: Uint8Array) => void chunks.push(Buffer.from(bytes)),
    reset: into === 'file' ? () => void (chunks = []) : undefined,
  };
  const outcome = await convertStream({ open, reopens: from === 'file' }, sink, conversion, sizes);
  const given = () =>
    new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(Buffer.concat(chunks));
  if (outcome.kind === 'streamed') {
    const error = outcome.problems.find(isError);
    return { outcome, error, given: given(), text: outcome.isComplete ? given() : undefined };
  }
  const whole = wholeText(outcome.input, conversion);
  const error = whole === undefined ? undefined : await outcome.finish(whole);
  return { outcome, error, given: given(), text: whole === undefined || error ? undefined : given() };
}
