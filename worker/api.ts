import { LatePart } from '../src/codec/value/late-parts.ts';
import { catalog } from './catalog.ts';
import { readAhead } from './early/read-ahead.ts';
import type { InspectorApi } from './inspector/protocol.ts';
import type { MaskApi } from './mask/protocol.ts';
import type { PaneApi } from './protocol.ts';
import type { FirstCall } from './queries.ts';
import { Session } from './session.ts';

export type CodecApi = PaneApi & InspectorApi & MaskApi;

const queryCode = new LatePart('the inspector and the panes’ actions', () => import('./queries.ts'));
const glanceCode = new LatePart('the start of a large document', () => import('./early/glance.ts'));

/** Any call may throw `MissingParts`, and so may taking a query from this object. */
export function createApi(): CodecApi {
  const session = new Session();
  const first: Pick<PaneApi, FirstCall> = {
    catalog,
    onProgress(listener) {
      session.onProgress = listener;
    },
    receive: (side, part, isFirst) => session.arrivals[side].add(part, isFirst),
    readAhead: (side, file, options) => readAhead(session, side, file, options),
    glance: (request) => glanceCode.get().glance(request),
    analyse: (request) => session.analyse(request),
  };
  let queries: object | undefined;
  return new Proxy(first as CodecApi, {
    get: (_, name): unknown =>
      Reflect.get(name in first ? first : (queries ??= queryCode.get().queriesOf(session)), name),
  });
}
