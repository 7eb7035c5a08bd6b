import type { WriteOptions } from './options.ts';

// The page loads this file, so it imports no engine.

export type Releases = NonNullable<WriteOptions['releases']>;

/** What shapes a library's bytes from beside it, by the name that pip knows. Python itself is not installed. */
export const COMPANIONS = {
  CPython: { legacy: '3.11.2', current: '3.11.7' },
  numpy: { legacy: '1.24.2', current: '2.4.6' },
  pandas: { legacy: '1.5.3', current: '3.1.2' },
  pymongo: { legacy: '4.17.0', current: '4.20.3' },
  'python-dateutil': { legacy: '2.8.2', current: '4.0.0' },
  simplejson: { legacy: '3.18.3', current: '4.3.0' },
} as const satisfies Record<string, Record<Releases, string>>;

/** What an encoding's bytes follow. */
export interface Library {
  name: string;
  version: string;
  /** The version under `releases: 'current'`, if that is another. */
  current?: string;
  /** Earlier versions that the encoding's own option `release` can name. */
  older?: readonly string[];
  /** Those whose release changes what this library writes or reads. */
  companions?: readonly (keyof typeof COMPANIONS)[];
  language: 'python' | 'javascript';
  /** What pip or npm needs, if anything. */
  install?: string;
  /** Says which reader the verdict uses, where another would get more back. */
  reader?: string;
  /** How a text can make its reader run code, as what follows "Its reader". */
  runsCode?: string;
}

export const isCurrent = (options: WriteOptions | undefined): boolean => options?.releases === 'current';

/** For a rule whose library has changed: `byRelease(writing.options, { legacy: 'a', current: 'b' })`. */
export function byRelease<Old, New = Old>(
  options: WriteOptions | undefined,
  variants: { legacy: Old; current: New },
): Old | New {
  return isCurrent(options) ? variants.current : variants.legacy;
}

export function versionOf({ version, current = version, older }: Library, options?: WriteOptions): string {
  const named = older?.find((release) => release === options?.library?.release);
  return named ?? byRelease(options, { legacy: version, current });
}

export function hasTwoReleases({ current, companions }: Library): boolean {
  return current !== undefined || companions !== undefined;
}

/** Such as `jsonplus 0.8.0` and `simplejson 4.3.0`. */
export function releaseNames(library: Library, options?: WriteOptions): string[] {
  const companions = (library.companions ?? []).map(
    (name) => `${name} ${byRelease(options, COMPANIONS[name])}`,
  );
  const version = versionOf(library, options);
  return [`${library.name}${/^\d/.test(version) ? '' : ','} ${version}`, ...companions];
}
