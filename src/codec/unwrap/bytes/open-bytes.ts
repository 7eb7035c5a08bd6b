import { LatePart } from '../../value/late-parts.ts';
import { Findings } from '../../value/problems.ts';
import type { ReadStep } from '../../value/steps.ts';
import { plural } from '../../value/strings.ts';
import type { Layer, UnwrapOptions } from '../layer.ts';
import { MOST_LAYERS } from '../limits.ts';
import { binaryFormat, looksBinary } from './binary.ts';
import { charsetById } from './charsets.ts';
import { compressionOf } from './compression.ts';
import { guessCharset, type CharsetGuess } from './guess-charset.ts';

export const inflater = new LatePart('gzip and zlib', () => import('./inflate.ts'));

const START = { start: 0, end: 0 };

const labelOf = (id: string): string => charsetById(id)?.label ?? id;

export const keeps = (options: UnwrapOptions, id: string): boolean =>
  options.keepWrappers?.includes(id) ?? false;

export const surplusMessage = (surplus: number, id: string): string =>
  `The file goes on for ${plural(surplus, 'byte')} after the end of its ${id} data. That part is left out.`;

function decompress(
  input: Uint8Array,
  options: UnwrapOptions,
  steps: ReadStep[],
  findings: Findings,
): Uint8Array {
  let bytes = input;
  while (steps.length < MOST_LAYERS) {
    const id = compressionOf(bytes);
    if (!id || keeps(options, id)) break;
    const { data, intact, surplus } = inflater.get().inflate(bytes, id);
    // Two ordinary characters can pass for a zlib header; the usual ones are not text.
    if (!intact && id === 'zlib' && !(bytes[0] === 0x78 && bytes[1] !== 0x5e && data.length > 0)) break;
    const reason = `The bytes start with a ${id} header, and inflate to ${plural(data.length, 'byte')}.`;
    steps.push({ stage: 'compression', id, label: id, reason });
    if (!intact) {
      const message = `The ${id} data is cut short or damaged: its checksum does not match. What could be inflated is shown, and may be incomplete or wrong. Get the file again.`;
      findings.error('damaged-compression', message, START);
    } else if (surplus > 0) {
      findings.warning('left-out', surplusMessage(surplus, id), START);
    }
    bytes = data;
  }
  return bytes;
}

function checkCharacters(
  { text, valid, isLegacy }: CharsetGuess,
  label: string,
  options: UnwrapOptions,
  findings: Findings,
): void {
  if (valid && !isLegacy) return;
  const start = Math.max(text.search(valid ? /[^\0-\x7f]/ : /\ufffd/), 0);
  const at = { start, end: Math.min(start + 1, text.length) };
  if (!valid) {
    const message = `Some bytes are not valid ${label}, and show as \ufffd. The file is damaged, or in another character set: try choosing one.`;
    findings.error('invalid-bytes', message, at);
  } else if (options.requiresUnicode) {
    const message = `JSON must be Unicode, but these bytes are not valid UTF-8. They were read as ${label}. Save the file as UTF-8.`;
    findings.error('invalid-bytes', message, at);
  } else {
    const message = `The bytes are not valid UTF-8, so they were read as ${label}, which is a guess. If "${text[start]}" is wrong here, choose another character set.`;
    findings.warning('guessed-charset', message, at);
  }
}

/** Decompresses and decodes. May throw a `LimitError`. */
export function openBytes(input: Uint8Array, options: UnwrapOptions): Layer {
  const steps: ReadStep[] = [];
  const findings = new Findings();
  const bytes = decompress(input, options, steps, findings);
  const format = binaryFormat(bytes);
  const decoded = format ? undefined : guessCharset(bytes, options);
  if (!decoded || looksBinary(decoded.text)) {
    const message = `This is ${format ?? 'binary data'}, not text. Open a text file such as JSON, JSON Lines or a Python value, plain or compressed with gzip or zlib.`;
    if (findings.errorCount === 0) findings.error('binary', message, START);
    return { text: '', steps, findings: findings.all, isUnreadable: true };
  }
  const { id, reason, isLegacy, text } = decoded;
  const label = labelOf(id);
  const others = decoded.others?.map((other) => ({ ...other, label: labelOf(other.id) }));
  steps.push({ stage: 'charset', id, label, reason, ...(isLegacy && { guess: true, others }) });
  checkCharacters(decoded, label, options, findings);
  return { text, steps, findings: findings.all };
}
