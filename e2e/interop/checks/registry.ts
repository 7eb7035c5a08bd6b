import type { Check } from '../check.ts';
import { arrays } from './arrays.ts';
import { encodings } from './encodings.ts';
import { geojsonDocuments } from './geojson-documents.ts';
import { javascriptLibraries } from './javascript-libraries.ts';
import { javascriptSyntax } from './javascript-syntax.ts';
import { programs } from './programs.ts';
import { remedies } from './remedies.ts';
import { reprs } from './reprs.ts';
import { ruff } from './ruff.ts';
import { snippets } from './snippets.ts';
import { syntaxes } from './syntaxes.ts';

/** In running order. */
export const CHECKS: readonly Check[] = [
  // Our own Python first, then the comparisons with real libraries.
  ruff,
  encodings,
  reprs,
  programs,
  arrays,
  geojsonDocuments,
  javascriptLibraries,
  javascriptSyntax,
  syntaxes,
  snippets,
  remedies,
];
