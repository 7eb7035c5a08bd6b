import { LatePart } from '../../../value/late-parts.ts';

/** Nearly three times the size of the reader of printed data, and seldom needed. */
export const programReader = new LatePart('Python programs', () => import('./read.ts'));
