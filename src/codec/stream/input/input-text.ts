import { TextDecoder } from '@exodus/bytes/encoding-browser.js';
import { charsetById } from '../../unwrap/bytes/charsets.ts';
import { compressionOf } from '../../unwrap/bytes/compression.ts';
import { toldCharset, VALID_UTF8 } from '../../unwrap/bytes/guess-charset.ts';
import { keeps, surplusMessage } from '../../unwrap/bytes/open-bytes.ts';
import type { UnwrapOptions } from '../../unwrap/layer.ts';
import { toLatin1, toUtf8 } from '../../value/bytes.ts';
import type { ReadStep } from '../../value/steps.ts';
import { plural } from '../../value/strings.ts';
import { stopAtStart } from '../stop.ts';
import { withHead, type Chunks } from './chunks.ts';
import { Gunzip } from './gunzip.ts';

const LONGEST_MARK = 4;
const UTF8_MARK = '\xef\xbb\xbf';

/** The bytes cannot be made into text. Whoever was scanning them knows the place. */
export class UnreadableBytes extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

/** Gives the last of the text when called with nothing. */
type Decoder = (bytes?: Uint8Array) => string;

function decoderFor(id: string, label: string): Decoder {
  if (id.startsWith('utf-32')) throw stopAtStart('needs-whole', `The input is ${label}.`, 'whole');
  if (id === 'iso-8859-1') return (bytes) => (bytes ? toLatin1(bytes) : '');
  const decoder = new TextDecoder(id, { fatal: true });
  return (bytes) => {
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      throw new UnreadableBytes('invalid-bytes', `Some bytes soon after this are not valid ${label}.`);
    }
  };
}

/** What `openBytes` does, a chunk at a time. It guesses no code page, as that takes all of the text. */
export class InputText {
  readonly #options: UnwrapOptions;
  #gunzip: Gunzip | undefined;
  #inflatedLength = 0;
  #charset: ReadStep | undefined;

  constructor(options: UnwrapOptions) {
    this.#options = options;
  }

  get steps(): ReadStep[] {
    const reason = `The bytes start with a gzip header, and inflate to ${plural(this.#inflatedLength, 'byte')}.`;
    const gzip: ReadStep[] = this.#gunzip
      ? [{ stage: 'compression', id: 'gzip', label: 'gzip', reason }]
      : [];
    return gzip.concat(this.#charset ?? []);
  }

  /** A warning's message, when the file went on after its gzip data. */
  get leftOut(): string | undefined {
    const surplus = this.#gunzip?.surplus;
    return surplus ? surplusMessage(surplus, 'gzip') : undefined;
  }

  async *inflated(raw: Chunks): AsyncGenerator<Uint8Array> {
    let isFirst = true;
    for await (const chunk of withHead(raw, 2)) {
      if (isFirst && compressionOf(chunk) === 'gzip' && !keeps(this.#options, 'gzip'))
        this.#gunzip = new Gunzip();
      isFirst = false;
      for (const bytes of this.#gunzip?.inflate(chunk) ?? [chunk]) {
        this.#inflatedLength += bytes.length;
        yield bytes;
      }
      if (this.#gunzip?.isDamaged) break;
    }
    if (this.#gunzip?.isIntact === false)
      throw new UnreadableBytes(
        'damaged-compression',
        'The gzip data is cut short or damaged. Get the file again.',
      );
  }

  /** The text as UTF-8, with no byte order mark. UTF-8 itself is passed on unchecked. */
  async *utf8(raw: Chunks): AsyncGenerator<Uint8Array> {
    let decode: Decoder | undefined;
    for await (let chunk of withHead(this.inflated(raw), LONGEST_MARK)) {
      if (!this.#charset) {
        const { id, label } = (this.#charset = this.#chooseCharset(chunk));
        if (id !== 'utf-8') decode = decoderFor(id, label);
        else if (toLatin1(chunk.subarray(0, 3)) === UTF8_MARK) chunk = chunk.subarray(3);
      }
      yield decode ? toUtf8(decode(chunk)) : chunk;
    }
    if (decode) yield toUtf8(decode());
  }

  #chooseCharset(head: Uint8Array): ReadStep {
    const { id, reason } = toldCharset(head, this.#options) ?? { id: 'utf-8', reason: VALID_UTF8 };
    return { stage: 'charset', id, label: charsetById(id)?.label ?? id, reason };
  }
}
