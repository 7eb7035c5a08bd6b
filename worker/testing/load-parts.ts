// Tests call the codec and the worker's API without waiting, so every late part is there before the first.

import '../../src/codec/all-parts.ts';
import { loadAllParts } from '../../src/codec/value/late-parts.ts';
import '../api.ts';

await loadAllParts();
