// A build replaces this file with its result (.scripts/vite-catalog.ts), so that menus wait for no encoding's code.

import { allEncodings } from '../src/codec/encodings/registry.ts';
import { SYNTAXES } from '../src/codec/read/registry.ts';
import { CHARSETS } from '../src/codec/unwrap/bytes/charsets.ts';
import type { Catalog } from './protocol.ts';

export function catalog(): Catalog {
  return {
    syntaxes: SYNTAXES.map(({ id, label, summary }) => ({ id, label, summary })),
    encodings: allEncodings().map(({ id, label, summary, role, library, libraryOptions }) => ({
      id,
      label,
      summary,
      role,
      library,
      libraryOptions,
    })),
    charsets: CHARSETS.map(({ id, label }) => ({ id, label })),
  };
}
