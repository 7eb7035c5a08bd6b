import { NUMPY_1, NUMPY_2 } from '../../syntax/python/print.ts';
import type { Printers } from '../../value/kinds/row.ts';
import type { Writing } from '../engine/encoding.ts';
import { byRelease } from '../releases.ts';

/** `repr()` and `str()` for a library that calls them, beside the numpy of its releases. */
export const printersOf = ({ options }: Writing): Printers =>
  byRelease(options, { legacy: NUMPY_1, current: NUMPY_2 });
