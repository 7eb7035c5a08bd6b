import { inflateRawSync } from 'node:zlib';
import { maskParts } from '../../../../worker/mask/mask-parts.ts';
import type { MaskedParts } from '../../../../worker/mask/protocol.ts';
import { EMPTY_DOCUMENT, EMPTY_INPUT, type InputDocument, type PlaygroundDocument } from '../../document.ts';
import { requestFor } from '../../request.ts';
import { maskedDocument } from '../masked-document.ts';
import { pack } from '../packed.ts';

function seeded(seed: number): () => number {
  let state = (Math.abs(seed) % 2_147_483_646) + 1;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

export const documentOf = (
  content: InputDocument['content'],
  own: Partial<InputDocument> = {},
): PlaygroundDocument => ({
  ...EMPTY_DOCUMENT,
  input: { ...EMPTY_INPUT, content, ...own },
});

/** Masks as Share does. `held` is what the link inflates to. */
export function masked(document: PlaygroundDocument, seed = 1): MaskedParts & { held: string } {
  const request = requestFor(document, { generation: 0, preferRecovered: true, secrets: {} });
  const parts = maskParts(request, [], seeded(seed));
  const [, data] = pack(maskedDocument(document, parts))?.split(/[=.]/) ?? [];
  return { ...parts, held: inflateRawSync(Buffer.from(data, 'base64url')).toString() };
}
