import { pathText } from '../../syntax/python/constructors/scalars.ts';
import { make } from '../../value/build.ts';
import type { PathValue } from '../../value/model.ts';

type PathClass = PathValue['className'];

const isWindows = (className: PathClass): boolean => className.includes('Windows');

/** A path as pathlib splits it. The drive and root, if any, are together the first part. */
export function splitPath({ className, text }: PathValue): {
  drive: string;
  root: string;
  parts: string[];
} {
  const windows = isWindows(className);
  const path = windows ? text.replaceAll('/', '\\') : text;
  const drive = (windows && /^(?:[a-z]:|\\\\[^\\]+\\[^\\]+)/i.exec(path)?.[0]) || '';
  const rest = path.slice(drive.length);
  const windowsRoot = rest.startsWith('\\') || drive.length > 2 ? '\\' : '';
  const root = windows ? windowsRoot : (/^(?:\/\/(?!\/)|\/)/.exec(rest)?.[0] ?? '');
  const names = rest.split(windows ? '\\' : '/').filter((name) => name !== '' && name !== '.');
  return { drive, root, parts: drive || root ? [drive + root, ...names] : names };
}

/** pathlib's `Path(*segments)`. */
export function joinPath(className: PathClass, segments: string[]): PathValue {
  return make('path', { className, text: pathText(segments, isWindows(className)) });
}
