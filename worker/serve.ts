import { expose } from 'comlink';
import { loadAllParts, withLateParts } from '../src/codec/value/late-parts.ts';
import { createApi, type CodecApi } from './api.ts';
import { PRELOAD_DELAY_MS } from './limits.ts';

type Call = (...given: unknown[]) => unknown;

/** A second wait may be the start of a long row, as when one syntax after another is tried. */
function fetchAheadIfRepeated(round: number): void {
  if (round === 2) void loadAllParts();
}

/** Answers the page. Each call fetches the parts that it needs, and the rest follow the first report. */
export function serve(): void {
  const api = createApi();
  let preloading: ReturnType<typeof setTimeout> | undefined;
  async function answer(name: keyof CodecApi, given: unknown[]): Promise<unknown> {
    const result = await withLateParts(() => (api[name] as Call)(...given), fetchAheadIfRepeated);
    if (name === 'analyse') preloading ??= setTimeout(() => void loadAllParts(), PRELOAD_DELAY_MS);
    return result;
  }
  expose(
    new Proxy(
      {},
      {
        get:
          (_, name: keyof CodecApi): Call =>
          (...given) =>
            answer(name, given),
      },
    ),
  );
}
