// Packages that few documents need. The library has them from its start (`../all-parts.ts`), so `read` is
// synchronous. The page's worker starts without them, and reads again once a missing one has arrived.

import type * as Chardet from 'chardet';
import type * as Yaml from 'yaml';

export interface LateParts {
  yaml: Pick<typeof Yaml, 'Lexer' | 'Parser' | 'Composer' | 'isAlias' | 'isScalar' | 'isSeq'>;
  chardet: Pick<typeof Chardet, 'analyse'>;
}

export type PartName = keyof LateParts;

export class MissingPart extends Error {
  readonly part: PartName;

  constructor(part: PartName) {
    super(`The ${part} package has not been loaded.`);
    this.part = part;
  }
}

export const loadedParts: Partial<LateParts> = {};

/** May throw a `MissingPart`, so it is called only once the part is sure to be needed. */
export function latePart<Name extends PartName>(name: Name): LateParts[Name] {
  const part: Partial<LateParts>[Name] = loadedParts[name];
  if (!part) throw new MissingPart(name);
  return part;
}
