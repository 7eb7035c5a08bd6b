import { make } from './build.ts';
import type { PathValue, Span } from './model.ts';

type PathClass = PathValue['className'];

const isWindows = (className: PathClass): boolean => className.includes('Windows');

/** A path as pathlib splits it. The drive and root, if any, are together the first part. */
export function splitPath({ className, text }: Pick<PathValue, 'className' | 'text'>): {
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

/** pathlib's `Path(*segments)`: a segment with a drive or a root starts the path again. */
export function joinPath(className: PathClass, segments: string[], at?: Span): PathValue {
  let anchor = '';
  let names: string[] = [];
  for (const text of segments) {
    const { drive, root, parts } = splitPath({ className, text });
    if (drive || root) [anchor, names] = [drive + root, parts.slice(1)];
    else for (const name of parts) names.push(name);
  }
  const text = anchor + names.join(isWindows(className) ? '\\' : '/') || '.';
  return make('path', { className, text }, at);
}
