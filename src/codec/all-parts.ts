// Whatever reads outside the page's worker imports this, and so has every late part from its start.

import { analyse } from 'chardet';
import { Composer, isAlias, isScalar, isSeq, Lexer, Parser } from 'yaml';
import { loadedParts, type LateParts } from './value/late-parts.ts';

Object.assign(loadedParts, {
  chardet: { analyse },
  yaml: { Composer, isAlias, isScalar, isSeq, Lexer, Parser },
} satisfies LateParts);
