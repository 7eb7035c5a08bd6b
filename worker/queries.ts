import { transfer } from 'comlink';
import { format } from '../src/codec/format/format.ts';
import { toBase64 } from '../src/codec/value/bytes.ts';
import { alternativesFor, curesOf } from './alternatives.ts';
import { exportText, packageText } from './exporting.ts';
import { allFixes } from './fixes.ts';
import { hoverAt } from './hover.ts';
import { inspectorApi } from './inspector/api.ts';
import type { InspectorApi } from './inspector/protocol.ts';
import { marksIn } from './marks.ts';
import type { PaneApi } from './protocol.ts';
import { select } from './selection.ts';
import type { Session } from './session.ts';
import { measure } from './sizes.ts';

/** What the first output needs, which `api.ts` answers itself. */
export type FirstCall = 'catalog' | 'onProgress' | 'analyse';

type PaneQueries = Omit<PaneApi, FirstCall>;

function paneQueries(session: Session): PaneQueries {
  return {
    select: (cursor) => select(session, cursor),
    window: (of, offset) =>
      (of === 'input' || of === 'other' ? session.inputs[of] : session.outputs?.[of])?.windows.at(offset),
    marks: (pane, range) =>
      session.outputs ? marksIn(session.outputs[pane], range, session.written?.language) : [],
    async sizes(pane) {
      const output = session.outputs?.[pane];
      if (!output?.trip || output.trip.refused) return undefined;
      // Held weakly, so that an unfinished measurement does not keep a replaced output in memory.
      const measured = new WeakRef(output);
      return measure(output.text, () => session.outputs?.[pane] === (measured.deref() ?? null));
    },
    alternatives: (pane) => (session.outputs ? alternativesFor(session.outputs[pane], session) : []),
    cures: (pane) => (session.outputs ? curesOf(session.outputs[pane]) : []),
    hover(side, file, offset) {
      const input = session.inputs[side];
      return input && hoverAt(input, file, offset);
    },
    allFixes(side) {
      const input = session.inputs[side];
      return input ? allFixes(input) : [];
    },
    formatted(side) {
      const input = session.inputs[side];
      return input && format(input.reading, input.options);
    },
    decodedText: (side) => session.inputs[side]?.reading.sources.files[0].text,
    exportText: (request) => exportText(session, request),
    exportBytes(request, packaging) {
      const text = exportText(session, request);
      const bytes = text === undefined ? undefined : packageText(text, packaging);
      return bytes && transfer(bytes, [bytes.buffer]);
    },
    exportZlibBase64(request) {
      const text = exportText(session, request);
      return text === undefined
        ? undefined
        : toBase64(packageText(text, { charset: 'utf-8', compression: 'zlib' }));
    },
  };
}

export function queriesOf(session: Session): PaneQueries & InspectorApi {
  return { ...paneQueries(session), ...inspectorApi(session) };
}
