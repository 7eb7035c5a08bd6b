import { list, str } from '../build.ts';
import { parseDtype } from '../dtype.ts';
import type { Value } from '../model.ts';
import { contents, first, rowsNamed, stateless, textOf } from './contents.ts';
import type { Arguments, ClassRow, Contents } from './row.ts';

/** The data, and then the keywords as they were given. */
export function takeData({ positional, keywords }: Arguments): Contents | undefined {
  return positional.length === 1
    ? contents({ data: positional[0], ...Object.fromEntries(keywords) })
    : undefined;
}

/** A class whose repr lays out and rounds its cells in a way of its own. */
export const cells = {
  form: 'call',
  positional: 1,
  isCommonName: true,
  repr: 'printed',
  nearest: first,
} as const;

const dtypeName = (written: Value | undefined): string | undefined => parseDtype(textOf(written) ?? '')?.name;

export const NUMPY: ClassRow[] = [
  {
    module: 'numpy',
    name: 'dtype',
    form: 'call',
    take: ({ positional }) =>
      dtypeName(positional.at(0)) || positional.at(0)?.kind === 'list'
        ? contents({ dtype: positional[0] })
        : undefined,
    state: stateless,
    pickle: 'untold',
    str: (value, print) => dtypeName(first(value)) ?? print.repr(first(value)),
    nearest: (value) => (first(value).kind === 'list' ? first(value) : str(dtypeName(first(value)) ?? '')),
  },
  ...rowsNamed('matrix MaskedArray recarray', {
    module: 'numpy',
    form: 'hidden',
    ancestors: ['numpy.ndarray'],
    iterable: () => list([]),
  }),
];
