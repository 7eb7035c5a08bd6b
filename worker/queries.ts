import { transfer } from 'comlink';
import { idleSettings } from '../src/codec/encodings/idle-settings.ts';
import { format } from '../src/codec/format/format.ts';
import { toBase64 } from '../src/codec/value/bytes.ts';
import { LatePart } from '../src/codec/value/late-parts.ts';
import { allFixes } from './fixes.ts';
import { hoverAt } from './hover.ts';
import { inspectorApi } from './inspector/api.ts';
import type { InspectorApi } from './inspector/protocol.ts';
import type { MaskApi } from './mask/protocol.ts';
import { exportText, packageText } from './output/exporting.ts';
import { marksIn } from './output/marks.ts';
import type { Output } from './output/output.ts';
import { measure } from './output/sizes.ts';
import type { Pane, PaneApi } from './protocol.ts';
import { select } from './selection.ts';
import type { Session } from './session.ts';
import { inSlices } from './slices.ts';

/** What the first output needs, which `api.ts` answers itself. */
export type FirstCall = 'catalog' | 'onProgress' | 'receive' | 'readAhead' | 'glance' | 'analyse';

type PaneQueries = Omit<PaneApi, FirstCall>;

/** Holds the pane's output weakly, so that unfinished work does not keep a replaced one in memory. */
function whileCurrent(session: Session, pane: Pane): () => boolean {
  const output = session.outputs && new WeakRef(session.outputs[pane]);
  return () => session.outputs?.[pane] === (output?.deref() ?? null);
}

/** The pane's output once all of it is printed, unless it was replaced first. */
async function printed(session: Session, pane: Pane): Promise<Output | undefined> {
  const isCurrent = whileCurrent(session, pane);
  await inSlices(() => session.outputs?.[pane].printout.printMore() ?? false, isCurrent);
  return isCurrent() ? session.outputs?.[pane] : undefined;
}

const maskCode = new LatePart('masking', () => import('./mask/mask-parts.ts'));

function paneQueries(session: Session): PaneQueries {
  return {
    select: (cursor) => select(session, cursor),
    window(of, offset) {
      if (of === 'input' || of === 'other') return session.inputs[of]?.windows.at(offset);
      const output = session.outputs?.[of];
      if (output) output.isShown = true;
      return output?.window(offset);
    },
    inputText: (side, { start, end }) => session.inputs[side]?.reading.inputText.slice(start, end),
    async extent(pane) {
      const output = await printed(session, pane);
      if (!output?.trip) return output && 'past the limit';
      const { totalLength, totalLines } = output.window(0);
      return { totalLength, totalLines };
    },
    marks: (pane, range) =>
      session.outputs ? marksIn(session.outputs[pane], range, session.written?.language) : [],
    async sizes(pane) {
      const isCurrent = whileCurrent(session, pane);
      const text = await printed(session, pane).then((output) =>
        output?.trip?.refused === false ? output.text : undefined,
      );
      return text === undefined ? undefined : measure(text, isCurrent);
    },
    idleSettings(pane) {
      const output = session.outputs?.[pane];
      return output ? idleSettings(output.encoding, session.optionsFor(output.encoding)) : [];
    },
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

export function queriesOf(session: Session): PaneQueries & InspectorApi & MaskApi {
  return {
    ...paneQueries(session),
    ...inspectorApi(session),
    mask: (request, selected) => maskCode.get().maskParts(request, selected),
  };
}
