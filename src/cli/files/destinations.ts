import { join, resolve } from 'node:path';
import { WrongCall } from '../failures.ts';
import { isDataFile, statOf, type Listing, type Source } from './sources.ts';

/** One output, and the inputs that are written to it one after another. */
export interface Destination {
  /** Absent for standard output. */
  name?: string;
  /** Whether the folders on the way to it are to be made. */
  isInFolder?: boolean;
  sources: Source[];
}

function namesFolder(output: string, { sources, hasFolder }: Listing, cwd: string): boolean {
  const found = statOf(resolve(cwd, output));
  if (found) return found.isDirectory();
  return /[\\/]$/.test(output) || ((hasFolder || sources.length > 1) && !isDataFile(output));
}

/** `a/b.jsn` is written as `a/b.json`, and `c.yaml.gz` as `c.json.gz`. */
function renamed(within: string, extension: string): string {
  const [, stem, compression = ''] = /^(.+?)(?:(?<![\\/])\.(?!gz$)\w+)?(\.gz)?$/is.exec(within) ?? [];
  return `${stem}.${extension}${compression}`;
}

/** Says where each input goes, before anything is written. May throw a `WrongCall`. */
export function planDestinations(
  listing: Listing,
  output: string | undefined,
  extension: string,
  cwd: string,
): Destination[] {
  const { sources } = listing;
  if (output === '') throw new WrongCall('-o takes a file or a folder, but got nothing.');
  if (output === undefined || output === '-') return [{ sources }];
  if (!namesFolder(output, listing, cwd)) return [{ name: output, sources }];
  const taken = new Map<string, Source>();
  for (const source of sources) {
    const name = join(output, renamed(source.within, extension));
    const rival = taken.get(name);
    // The file at the destination may be an earlier run's output, but nothing tells it from one that is not.
    if (rival && rival.path !== source.path)
      throw new WrongCall(`${rival.name} and ${source.name} would both be written to ${name}.`);
    taken.set(name, source);
  }
  return [...taken].map(([name, source]) => ({ name, isInFolder: true, sources: [source] }));
}
