// The whole-document path chooses an encoding after it has seen every tag. A stream reads with the likeliest so far,
// and must notice when a later choice would have read the earlier records differently.

import { suspectsOfKeys, TagTally } from '../../encodings/detect.ts';
import type { Encoding } from '../../encodings/engine/encoding.ts';
import { allEncodings, encodingById, ENCODING_ROWS } from '../../encodings/registry.ts';
import { chooseEncoding, likeliestEncoding } from '../../read/choose-encoding.ts';
import { declaresTypes } from '../../read/meaning.ts';
import { namedChoices, type ReadOptions } from '../../read/options.ts';
import { nullValue } from '../../value/build.ts';
import type { Span, Value } from '../../value/model.ts';
import type { ReadStep } from '../../value/steps.ts';
import type { Cut, Piece } from '../scanning/pieces.ts';
import { LEAVE_TAGS, Stop, type Alternative, type Hindsight, type StreamProblem } from '../stop.ts';
import { ROOT_MEMBERS_WATCHED } from '../limits.ts';
import type { Portion } from './portion.ts';

const prefixOf = ({ id }: Encoding): string | undefined =>
  ENCODING_ROWS.find((row) => row.id === id)?.clue?.prefix;

/** Whether reading with this encoding leaves the JSON as it was. */
export const keepsJson = (encoding: Encoding | undefined): boolean =>
  !encoding?.decode || encoding.detection?.onlyMarks === true;

function naming(encoding: Encoding | undefined): Alternative {
  if (!encoding) return LEAVE_TAGS;
  return {
    options: { encoding: encoding.id },
    advice: `To read them from the start, name the encoding ${encoding.id}.`,
  };
}

/** Whether the encoding's reader may have something to do in the text before the cut. */
function mayTouch(encoding: Encoding | undefined, { keys }: Cut): boolean {
  if (!encoding) return false;
  const { key, touches = key } = encoding.detection ?? {};
  return !touches || keys.hasForgotten || keys.names.slice(1, keys.count).some((name) => touches(name));
}

export class TagWatch {
  /** The encoding that the records are being read with. */
  encoding: Encoding | undefined;
  /** Set once the records so far are known to have been read with the wrong one. The watch goes on, to find the right one. */
  #conflict: StreamProblem | undefined;
  readonly #options: ReadOptions;
  /** Present when the encoding was settled before this pass. */
  readonly #givenStep: ReadStep | undefined;
  readonly #tally = new TagTally();
  #first: Portion | undefined;
  /** The encodings that may yet claim the document as a whole, and the one that has. */
  #suitors: Encoding[] = [];
  #claimant: Encoding | undefined;

  constructor(options: ReadOptions, { tags }: Hindsight) {
    this.#options = options;
    const wanted = namedChoices(options).encoding;
    if (tags) [this.encoding, this.#givenStep] = [encodingById(tags.id), tags.step];
    else if (wanted)
      ({ encoding: this.encoding, step: this.#givenStep } = chooseEncoding(nullValue(), wanted));
  }

  get isDetecting(): boolean {
    return this.#givenStep === undefined;
  }

  get hasConflict(): boolean {
    return this.#conflict !== undefined;
  }

  get step(): ReadStep {
    return this.#givenStep ?? likeliestEncoding(this.#tally.evidence).step;
  }

  /** Whether it must see this piece, though no key or string in it is notable. */
  wants({ from, to, isLast }: Piece): boolean {
    if (this.isDetecting && declaresTypes(this.#options)) return true;
    if (this.#suitors.length === 0) return this.hasConflict && isLast;
    const [before, after] = [from, to].map(({ levels }) => levels.at(0)?.index ?? Infinity);
    return this.#first?.root.kind === 'list' || isLast || (before < after && before < ROOT_MEMBERS_WATCHED);
  }

  /** Takes in a portion, before it is read. Throws a `Stop` when the reading cannot go on. */
  look(portion: Portion): void {
    if (!this.isDetecting) return;
    const { isFirst, isLast } = portion.piece;
    const tally = this.#tally;
    const first = (this.#first ??= portion);
    const known = tally.evidence.map(({ encoding }) => encoding);
    if (isFirst && isLast && portion.holdsRecords) tally.claimRoots(portion.root);
    else this.#hearSuitors(portion, first.root);
    if (!tally.isConvinced) this.#checkCuts(portion);
    tally.count(portion.values);
    // A veto decides between a library's two modes, which only then read anything differently.
    if (declaresTypes(this.#options)) tally.hearVetoes(portion.values, allEncodings());

    const leader = tally.evidence.at(0);
    if (leader?.encoding !== this.encoding && !this.#conflict) {
      // The first portion was read before the leader had any evidence, and so has not been asked.
      tally.hearVetoes(first.values);
      this.#follow(portion, known);
    }
    if (!this.#conflict || !(isLast || (tally.isConvinced && this.#suitors.length === 0))) return;
    const { encoding, step } = likeliestEncoding(tally.evidence);
    throw new Stop(this.#conflict, { tags: { id: encoding?.id ?? 'none', step } }, naming(encoding));
  }

  #follow(portion: Portion, known: Encoding[]): void {
    const { encoding, reason, at } = this.#tally.evidence.at(0) ?? {};
    const found = encoding
      ? `The input has the tags of ${encoding.label}, because ${reason}.`
      : 'The input has no tags after all.';
    // An encoding that overtakes another had its first tag in an earlier portion, whose text is gone.
    const place = encoding && !known.includes(encoding) ? at : portion.values.items.at(0);
    if (!keepsJson(encoding) && !portion.holdsRecords) throw this.#stopAtCut(portion, found, place, encoding);
    if (portion.piece.isFirst || !this.#differs(encoding, portion.piece.from)) this.encoding = encoding;
    else this.#conflict = portion.stop('late-tags', found, place, 'none').explained();
  }

  /** Whether what came before the cut may read differently with this encoding than it did. */
  #differs(next: Encoding | undefined, cut: Cut): boolean {
    // A library's two modes read the same tags, but for those of the caller's own types.
    if (declaresTypes(this.#options)) return true;
    if (next && next.counterpart === this.encoding?.id && this.encoding) return false;
    return mayTouch(this.encoding, cut) || mayTouch(next, cut);
  }

  #hearSuitors(portion: Portion, first: Value): void {
    const { root, piece } = portion;
    const suitors = piece.isFirst
      ? allEncodings().filter(({ detection }) => detection?.rootInParts)
      : this.#suitors;
    this.#suitors = suitors.filter((encoding) => {
      const prospect = encoding.detection?.rootInParts?.(first, root);
      const isClaimant = encoding === this.#claimant;
      if (isClaimant && prospect === 'ruled-out') {
        const message = `The input began as the items of ${encoding.label}, but not all of its records are.`;
        throw portion.stop('needs-whole', message, portion.values.items.at(0), 'whole', naming(encoding));
      }
      if (prospect === 'likely' && !isClaimant) this.#claim(encoding, portion);
      return prospect !== 'ruled-out';
    });
  }

  #claim(encoding: Encoding, portion: Portion): void {
    const { root } = portion;
    const found = `The input may be what ${encoding.label} writes.`;
    const because = encoding.needsWhole?.toRead?.(root);
    if (!because && !portion.holdsRecords) throw this.#stopAtCut(portion, found, root, encoding);
    if (because || encoding.detection?.root?.(root) === undefined)
      throw portion.stop(
        'needs-whole',
        because ? `${found.slice(0, -1)}, where ${because}.` : found,
        root,
        'whole',
        LEAVE_TAGS,
      );
    this.#claimant = encoding;
    this.#tally.claimRoot(encoding, root);
  }

  /** A tag is judged whole, so one that may have been cut ends the pass. */
  #checkCuts(portion: Portion): void {
    const stop = (encoding: Encoding, what: string, at: Span): Stop =>
      this.#stopAtCut(portion, `This long ${what} may be a tag of ${encoding.label}.`, at, encoding);
    for (const object of portion.cutObjects) {
      const suspect = suspectsOfKeys(object.keys).find(
        (encoding) => !keepsJson(encoding) && (encoding.detection?.inPart?.(object) ?? true),
      );
      if (suspect) throw stop(suspect, 'object', object);
    }
    for (const string of portion.cutStrings) {
      const suspect = allEncodings().find((encoding) => {
        const prefix = prefixOf(encoding);
        return prefix !== undefined && string.value.startsWith(prefix);
      });
      if (suspect) throw stop(suspect, 'string', string);
    }
  }

  #stopAtCut(portion: Portion, found: string, at: Span | undefined, encoding: Encoding | undefined): Stop {
    if (portion.root.kind === 'list')
      return portion.stop('late-tags', found, at, { keepsRecordsWhole: true }, naming(encoding));
    const message = `${found} Tags are read record by record only in an array or JSON Lines.`;
    return portion.stop('needs-whole', message, at, 'whole', LEAVE_TAGS);
  }
}
