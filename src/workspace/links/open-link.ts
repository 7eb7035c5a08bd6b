import type { OpenExample } from '../examples/example.ts';
import { excerpt, type Restored } from '../stored/stored-document.ts';
import type { LinkTarget } from './fragment.ts';

interface Opened extends Restored {
  example?: OpenExample;
}

export const LOAD_FAILURE = 'Part of the page did not load. Check the connection, and reload.';

/** Loads the decompressor or the examples only for a link that needs them. */
export async function openLink(target: LinkTarget): Promise<Opened> {
  if (target.kind === 'none') return { warnings: [] };
  if (target.kind === 'written') return target.restored;
  if (target.kind === 'packed') {
    const packing = await import('./packed.ts').catch(() => undefined);
    return packing?.unpack(target.version, target.packed) ?? { warnings: [LOAD_FAILURE] };
  }
  const gallery = await import('../examples/gallery.ts').catch(() => undefined);
  if (!gallery) return { warnings: [LOAD_FAILURE] };
  const example = gallery.findExample(target.id);
  if (example) return { document: example.document, example, warnings: [] };
  return { warnings: [`There is no example “${excerpt(target.id)}”. “Examples” lists them all.`] };
}
