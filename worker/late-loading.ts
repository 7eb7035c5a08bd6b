import { loadedParts, MissingPart, type LateParts, type PartName } from '../src/codec/value/late-parts.ts';

/** Each is a chunk of its own, which the service worker keeps with the rest of the site. */
const LOADERS: { [Name in PartName]: () => Promise<LateParts[Name]> } = {
  yaml: () => import('./late-yaml.ts'),
  chardet: () => import('chardet'),
};

async function load<Name extends PartName>(name: Name): Promise<void> {
  loadedParts[name] = await LOADERS[name]();
}

/** Does work that may need a part, and starts it again when that has arrived. */
export async function withLateParts<T>(work: () => T): Promise<T> {
  for (;;) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof MissingPart)) throw error;
      await load(error.part).catch((cause: unknown) => {
        throw new Error(`its ${error.part} package could not be fetched`, { cause });
      });
    }
  }
}

/** Fetches every part before it is needed. A failure matters only to a document that needs the part. */
export function preloadLateParts(): void {
  for (const name of Object.keys(LOADERS) as PartName[]) load(name).catch(() => undefined);
}
