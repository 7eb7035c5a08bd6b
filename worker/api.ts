import type { PaneApi } from './protocol.ts';

export type CodecApi = PaneApi;
