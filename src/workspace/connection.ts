import { proxy, wrap, type Remote } from 'comlink';
import type { CodecApi } from '../../worker/api.ts';
import type { AnalysisRequest, Progress, Report } from '../../worker/protocol.ts';

export type RemoteCodec = Remote<CodecApi>;

/** One worker, for as long as it lives. */
export interface Connection {
  api: RemoteCodec;
  analyse(request: AnalysisRequest, onProgress: (progress: Progress) => void): Promise<Report>;
  close(): void;
}

export type Connect = (onCrash: (reason: string) => void) => Connection;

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
    analyse(request, onProgress) {
      listener = onProgress;
      return api.analyse(request);
    },
    close() {
      listener = () => undefined;
      worker.terminate();
    },
  };
};
