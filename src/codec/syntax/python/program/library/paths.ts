import { str, tuple } from '../../../../value/build.ts';
import { joinPath, splitPath } from '../../../../value/file-paths.ts';
import type { PathValue, Value } from '../../../../value/model.ts';
import { asText, sole } from '../../../constructors/call.ts';
import { type Type } from './row.ts';

function nameOf(path: PathValue): string {
  const { drive, root, parts } = splitPath(path);
  return parts.length > (drive || root ? 1 : 0) ? parts[parts.length - 1] : '';
}

const suffixOf = (path: PathValue): string => /(?<=.)\.[^.]+$/.exec(nameOf(path))?.[0] ?? '';

const stemOf = (path: PathValue): string =>
  nameOf(path).slice(0, nameOf(path).length - suffixOf(path).length);

const parentOf = (path: PathValue): PathValue =>
  joinPath(path.className, splitPath(path).parts.slice(0, nameOf(path) ? -1 : undefined));

export function joinedPath(path: PathValue, segments: Value[]): Value {
  return joinPath(
    path.className,
    segments.map((one) => (one.kind === 'path' ? one.text : asText(one))),
  );
}

export const PATH: Type<PathValue> = {
  attributes: {
    name: (path) => str(nameOf(path)),
    stem: (path) => str(stemOf(path)),
    suffix: (path) => str(suffixOf(path)),
    parent: parentOf,
    parts: (path) => tuple(splitPath(path).parts.map((part) => str(part))),
  },
  computes: {
    joinpath: (path, { items }) => joinedPath(path, [path, ...items]),
    with_name: (path, call) => joinedPath(path, [parentOf(path), sole(call, 'name')]),
    with_suffix: (path, call) =>
      joinedPath(path, [parentOf(path), str(stemOf(path) + asText(sole(call, 'suffix')))]),
    as_posix: ({ className, text }) => str(className.includes('Windows') ? text.replaceAll('\\', '/') : text),
  },
};
