import { advise } from '../../src/codec/advice/advise.ts';
import { allEncodings } from '../../src/codec/encodings/registry.ts';
import { ADVICE_SLICE_MS } from '../limits.ts';
import type { Session } from '../session.ts';
import type { Matrix } from './matrix.ts';
import type { Advice } from './protocol.ts';

class Outdated extends Error {}

export async function adviceFor(session: Session, matrix: Matrix): Promise<Advice | undefined> {
  const { outputs, written } = session;
  if (!outputs || !written) return undefined;
  const { exact, compat } = outputs;
  const failing = [compat, exact].filter(({ trip }) => trip?.verdict !== 'lossless');
  if (failing.length === 0 && written.isPlainJson) return undefined;
  // JSON is of no language, so it is the library that fails on it that tells.
  const { library } = (failing.find(({ encoding }) => encoding.id !== 'plain') ?? exact).encoding;
  const language = written.language === 'json' ? library.language : written.language;
  let sliceStart = performance.now();
  const pause = async (): Promise<void> => {
    if (performance.now() - sliceStart > ADVICE_SLICE_MS) {
      await new Promise((resume) => setTimeout(resume));
      sliceStart = performance.now();
    }
    if (session.outputs !== outputs) throw new Outdated();
  };
  try {
    const recommendations = await advise({
      root: matrix.root,
      types: written.types,
      encodings: allEncodings().filter((encoding) => encoding.library.language === language),
      inHand: { exact: exact.encoding, compat: compat.encoding },
      optionsFor: (encoding) => session.optionsFor(encoding),
      pause,
      async outcomeOf(encoding, options) {
        await pause();
        return matrix.outcome(encoding, options);
      },
    });
    return { language, recommendations };
  } catch (error) {
    if (error instanceof Outdated) return undefined;
    throw error;
  }
}
