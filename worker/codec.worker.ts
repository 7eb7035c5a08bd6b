import { expose } from 'comlink';
import { createApi } from './api.ts';
import { preloadLateParts, withLateParts } from './late-loading.ts';
import { PRELOAD_DELAY_MS } from './limits.ts';
import type { AnalysisRequest } from './protocol.ts';

const api = createApi();
expose({ ...api, analyse: (request: AnalysisRequest) => withLateParts(() => api.analyse(request)) });
setTimeout(preloadLateParts, PRELOAD_DELAY_MS);
