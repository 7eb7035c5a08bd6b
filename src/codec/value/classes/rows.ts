import { ADDRESSES } from './addresses.ts';
import { DATABASES } from './databases.ts';
import { DATEUTIL } from './dateutil.ts';
import { DJANGO } from './django.ts';
import { EXCEPTIONS } from './exceptions.ts';
import { NUMPY } from './numpy.ts';
import { PANDAS } from './pandas.ts';
import { PYDANTIC } from './pydantic.ts';
import type { ClassRow } from './row.ts';
import { STANDARD } from './standard.ts';
import { TORCH } from './torch.ts';
import { WERKZEUG } from './werkzeug.ts';

export { exceptionText } from './exceptions.ts';
export { weekdayNamed } from './dateutil.ts';
export { TORCH_DTYPE } from './torch.ts';

export const CLASSES: readonly ClassRow[] = [
  ...STANDARD,
  ...EXCEPTIONS,
  ...ADDRESSES,
  ...DJANGO,
  ...WERKZEUG,
  ...PYDANTIC,
  ...DATABASES,
  ...PANDAS,
  ...NUMPY,
  ...DATEUTIL,
  ...TORCH,
];

export const BY_PATH = new Map(CLASSES.map((row) => [`${row.module}.${row.name}`, row]));

export const BUILT_IN = new Set(CLASSES.flatMap(({ module, name }) => (module === 'builtins' ? name : [])));

/** The rows that a call can make, by the last word of each name that they go by. */
export const BY_CALLED_NAME = new Map<string, ClassRow[]>();
for (const row of CLASSES.filter(({ take }) => take)) {
  const paths = [row.name, row.printedAs ?? row.name, ...(row.aliases ?? [])];
  for (const name of new Set(paths.map((path) => path.slice(path.lastIndexOf('.') + 1))))
    BY_CALLED_NAME.set(name, [...(BY_CALLED_NAME.get(name) ?? []), row]);
}
