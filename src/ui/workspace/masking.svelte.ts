import { untrack } from 'svelte';
import type { Likeness } from '../../../worker/mask/protocol.ts';
import { LIMITS } from '../../codec/value/limits.ts';
import { sizeOf, type PlaygroundDocument } from '../../workspace/document.ts';
import { maskedDocument } from '../../workspace/links/masked-document.ts';
import type { Playground } from '../../workspace/playground.svelte.ts';
import { requestFor } from '../../workspace/request.ts';
import { formatBytes } from '../byte-sizes.ts';
import { slowWork } from '../slow-work.svelte.ts';

interface Masked {
  document: PlaygroundDocument;
  path?: string;
  likeness: Likeness;
  tellingKeys: string[];
}

interface Masking {
  isOn: boolean;
  readonly isWorking: boolean;
  /** Never that of an earlier document. */
  readonly result: Masked | undefined;
  readonly failure: string | undefined;
}

/** A worker can be replaced under a question, when newer input has outrun it. */
const MOST_ASKINGS = 3;

/** Outlives the panel, which copies its link as it opens: that must not be the real one the second time. */
let isOn = $state(false);

/** Gives the reason as a string when there is no result. */
async function mask(playground: Playground, document: PlaygroundDocument): Promise<Masked | string> {
  if (sizeOf(document) > LIMITS.linkBytes)
    return `This document is too large to mask. A link holds up to ${formatBytes(LIMITS.linkBytes)}, so share a part of it.`;
  const request = requestFor(document, { generation: 0, preferRecovered: true, secrets: {} });
  const selected = playground.selection?.address;
  try {
    for (let asked = 0; asked < MOST_ASKINGS && document === playground.document; asked++) {
      const { answer, cancelled } = await slowWork.run('Masking values', () =>
        playground.codec.query((api) => api.mask(request, selected)),
      );
      if (answer) {
        const { path, likeness, tellingKeys } = answer;
        return { document: maskedDocument(document, answer), path, likeness, tellingKeys };
      }
      if (cancelled) break;
    }
    return 'Masking was stopped, so there is no link. Tick the box again to retry.';
  } catch (error) {
    return `Masking failed, so there is no link. ${error instanceof Error ? error.message : ''}`;
  }
}

/** Masks the open document while the box is ticked. Call it while a component is being set up. */
export function maskingOf(playground: Playground): Masking {
  let latest = $state.raw<{ of: PlaygroundDocument; outcome: Masked | string }>();
  const outcome = $derived(isOn && latest?.of === playground.document ? latest.outcome : undefined);

  $effect(() => {
    const { document } = playground;
    if (!isOn) return undefined;
    let isWanted = true;
    void untrack(() => mask(playground, document)).then((answer) => {
      if (isWanted) latest = { of: document, outcome: answer };
    });
    return () => {
      isWanted = false;
      latest = undefined;
    };
  });

  return {
    get isOn() {
      return isOn;
    },
    set isOn(wanted) {
      isOn = wanted;
    },
    get isWorking() {
      return isOn && outcome === undefined;
    },
    get result() {
      return typeof outcome === 'string' ? undefined : outcome;
    },
    get failure() {
      return typeof outcome === 'string' ? outcome : undefined;
    },
  };
}
