import { proxy, transfer, wrap, type Remote } from 'comlink';
import type { CodecApi } from '../../worker/api.ts';
import type { AnalysisRequest, InputRequest, Progress, Report, Side } from '../../worker/protocol.ts';

export type RemoteCodec = Remote<CodecApi>;

/** One worker, for as long as it lives. */
export interface Connection {
  api: RemoteCodec;
  analyse(request: AnalysisRequest, onProgress: (progress: Progress) => void): Promise<Report>;
  close(): void;
}

export type Connect = (onCrash: (reason: string) => void) => Connection;

/** Copying a message stops the page, for about 10 ms at this many bytes. A character may take two. */
const PART_BYTES = 12 * 1024 * 1024;

function partLength(content: string | Uint8Array): number {
  return typeof content === 'string' ? PART_BYTES / 4 : PART_BYTES;
}

const isLong = ({ content = '' }: InputRequest): boolean => content.length > partLength(content);

/** Sends a long content ahead in parts, and gives the request without it. */
async function sentAhead(api: RemoteCodec, side: Side, input: InputRequest): Promise<InputRequest> {
  if (!isLong(input)) return input;
  const { content = '', options } = input;
  for (let start = 0; start < content.length; start += partLength(content)) {
    const part = content.slice(start, start + partLength(content));
    await api.receive(side, typeof part === 'string' ? part : transfer(part, [part.buffer]), start === 0);
  }
  return { options };
}

export const connectToWorker: Connect = (onCrash) => {
  const worker = new Worker(new URL('../../worker/codec.worker.ts', import.meta.url), {
    type: 'module',
    name: 'codec',
  });
  worker.addEventListener('error', (event) => onCrash(event.message || 'its script did not load'));
  const api = wrap<CodecApi>(worker);
  let listener: (progress: Progress) => void = () => undefined;
  // One channel for the worker's life: a proxy per call would cost a MessageChannel per keystroke.
  void api.onProgress(proxy((progress: Progress) => listener(progress)));
  return {
    api,
    async analyse(request, onProgress) {
      listener = onProgress;
      const { input, other } = request;
      if (!isLong(input) && !(other && isLong(other))) return api.analyse(request);
      return api.analyse({
        ...request,
        input: await sentAhead(api, 'input', input),
        other: other && (await sentAhead(api, 'other', other)),
      });
    },
    close() {
      listener = () => undefined;
      worker.terminate();
    },
  };
};
