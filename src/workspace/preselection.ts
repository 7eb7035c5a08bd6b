import type { Catalog, InputReport, Pane } from '../../worker/protocol.ts';
import { changedSettings } from '../codec/encodings/engine/library-options.ts';
import { LAID_OVER } from '../codec/encodings/options.ts';
import type { DumpsCall } from '../codec/value/assumptions.ts';
import type { EncodingId } from '../codec/value/ids.ts';
import type { Options } from '../codec/value/options.ts';
import { INITIAL_OUTPUT, type OutputSettings, type PlaygroundDocument } from './document.ts';
import { MOST_SPACES } from './limits.ts';

/** What was set for a call. A member is absent where the user's own choice was left in place. */
interface Applied {
  pane: Pane;
  encoding: EncodingId;
  output?: OutputSettings;
  library?: Record<string, unknown>;
}

function outputFor({ layout, switches }: DumpsCall): OutputSettings {
  const settings = Object.entries(LAID_OVER as Options).flatMap(([name, { keyword = '' }]) =>
    Object.hasOwn(switches, keyword) ? [[name, switches[keyword]] as const] : [],
  );
  const fits = typeof layout !== 'number' || layout <= MOST_SPACES;
  return { ...INITIAL_OUTPUT, layout: (fits && layout) || 'library', ...Object.fromEntries(settings) };
}

const areAlike = (left: Record<string, unknown>, right: Record<string, unknown>): boolean =>
  Object.keys({ ...left, ...right }).every(
    (name) => JSON.stringify(left[name]) === JSON.stringify(right[name]),
  );

/** Takes back all of a preselection that the user has not changed since. */
function without(document: PlaygroundDocument, applied: Applied): PlaygroundDocument {
  const { pane, encoding } = applied;
  if (document[pane] !== encoding) return document;
  const library = Object.fromEntries(
    Object.entries(document.library).filter(([, given]) => given !== applied.library),
  );
  const output = document.output[pane] === applied.output ? INITIAL_OUTPUT : document.output[pane];
  return { ...document, [pane]: undefined, library, output: { ...document.output, [pane]: output } };
}

/** Sets a pane to the library and the options of a program's `dumps` call, where nobody has chosen others. */
export class Preselection {
  #followed: string | undefined;
  #applied: Applied | undefined;
  #isFresh = true;

  /** Acts only when the call has changed, so that what the user does afterwards stays. */
  follow(current: PlaygroundDocument, input: InputReport, catalog: Catalog): PlaygroundDocument {
    const call = input.assumptions.first.find((each) => each.kind === 'subject')?.call;
    const isBeingTyped = input.state === 'partial' || input.state === 'failed';
    const wasJustOpened = this.#isFresh;
    this.#isFresh &&= isBeingTyped;
    if (isBeingTyped || JSON.stringify(call) === this.#followed) return current;
    this.#followed = JSON.stringify(call);
    const document = this.#applied ? without(current, this.#applied) : current;
    this.#applied = undefined;
    const listed = catalog.encodings.find(({ id }) => id === call?.encoding);
    if (!call || !listed) return document;

    const { id: encoding, role: pane } = listed;
    const changed = changedSettings(listed.libraryOptions, { library: call.library });
    if (document[pane] !== undefined) {
      // A draft or a link does not say who chose. What is just as the call would set it was set by the call.
      const [output, library] = [document.output[pane], document.library[encoding]];
      const isOwn =
        document[pane] === encoding &&
        areAlike(output, outputFor(call)) &&
        areAlike(library ?? {}, Object.fromEntries(changed));
      if (wasJustOpened && isOwn) this.#applied = { pane, encoding, output, library };
      return document;
    }
    const library =
      changed.length > 0 && !document.library[encoding] ? Object.fromEntries(changed) : undefined;
    const output = areAlike(document.output[pane], INITIAL_OUTPUT) ? outputFor(call) : undefined;
    this.#applied = { pane, encoding, output, library };
    return {
      ...document,
      [pane]: encoding,
      output: { ...document.output, ...(output && { [pane]: output }) },
      library: { ...document.library, ...(library && { [encoding]: library }) },
    };
  }
}
