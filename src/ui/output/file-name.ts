import type { Packaging } from '../../../worker/protocol.ts';

const SUFFIXES: Record<Packaging['compression'], string> = { none: '', gzip: '.gz', zlib: '.zlib' };

/** Such as `orders.jsonplus.json.gz`, for an input opened from `orders.json`. */
export function outputFileName(
  inputName: string | undefined,
  encoding: string,
  { compression }: Packaging,
): string {
  const stem = inputName?.replace(/(?<=.)\.\w+(?:\.(?:gz|zlib|zz))?$/i, '') ?? 'roundtrip';
  return `${stem}.${encoding}.json${SUFFIXES[compression]}`;
}
