import { inventoryOf, mayStartWith } from '../syntax/json/inventory.ts';
import type { EncodingId } from '../value/ids.ts';
import { LatePart } from '../value/late-parts.ts';
import { perShape } from '../value/members.ts';
import type { Span, Value } from '../value/model.ts';
import type { Findings } from '../value/problems.ts';
import { visit } from '../value/walk.ts';
import type { Encoding } from './engine/encoding.ts';
import { CONVINCING_TAG_COUNT } from './limits.ts';
import { ENCODING_ROWS } from './registry.ts';
import type { Clue } from './clues.ts';

export interface Evidence {
  encoding: Encoding;
  /** For the first tag found. */
  reason: string;
  at: Span;
  count: number;
}

const rank = ({ encoding }: Evidence): number => (encoding.detection?.lastResort ? 1 : 0);

/** The encodings whose clue passes. May throw `MissingParts`. */
function suspects(passes: (clue: Clue) => boolean | undefined): Encoding[] {
  const parts = ENCODING_ROWS.filter(({ clue }) => clue && passes(clue)).map(({ part }) => part);
  LatePart.need(parts);
  return parts.map((part) => part.get());
}

const ANY_KEY = new RegExp(ENCODING_ROWS.flatMap(({ clue }) => clue?.key?.source ?? []).join('|'));
const BY_PREFIX = ENCODING_ROWS.flatMap(({ clue, part }) =>
  clue?.prefix ? [{ part, prefix: clue.prefix }] : [],
);

/** Whether an object with this key may hold some encoding's tag. */
export const isSuspectKey = (key: string): boolean => ANY_KEY.test(key);

/** The encodings whose detection looks at an object with these keys. */
export function suspectsOfKeys(keys: Value[]): Encoding[] {
  const names = keys.flatMap((key) => (key.kind === 'str' && isSuspectKey(key.value) ? key.value : []));
  if (names.length === 0) return [];
  return suspects(({ key }) => key && names.some((name) => key.test(name))).filter(({ detection }) =>
    names.some((name) => detection?.key?.(name)),
  );
}

/** Counts each encoding's tags in a document, which may come in parts, until one has enough to be sure. */
export class TagTally {
  isConvinced = false;
  readonly #found = new Map<EncodingId, Evidence>();
  readonly #vetoed = new Set<Encoding>();

  /** Counts what an encoding makes of the document as a whole. */
  claimRoot(encoding: Encoding, root: Value): void {
    this.#record(encoding, encoding.detection?.root?.(root), root, CONVINCING_TAG_COUNT);
  }

  claimRoots(root: Value): void {
    for (const encoding of suspects((clue) => clue.root?.(root))) this.claimRoot(encoding, root);
  }

  count(part: Value): void {
    const suspectsOf = perShape(suspectsOfKeys);
    const inventory = inventoryOf(part);
    const isUntagged =
      inventory !== undefined &&
      !BY_PREFIX.some(({ prefix }) => mayStartWith(inventory, prefix)) &&
      inventory.keyLists.every((keys) => suspectsOf(keys).length === 0);
    visit(part, (value) => {
      if (this.isConvinced || isUntagged) return false;
      if (value.kind === 'dict') {
        for (const encoding of suspectsOf(value.keys))
          this.#record(encoding, encoding.detection?.object?.(value), value);
      } else if (value.kind === 'str') {
        for (const { part: late, prefix } of BY_PREFIX) {
          if (!value.value.startsWith(prefix)) continue;
          const encoding = late.get();
          this.#record(encoding, encoding.detection?.string?.(value.value), value);
        }
      }
      return true;
    });
    this.hearVetoes(part);
  }

  /** Lets encodings withdraw on seeing this part: by default, those that have evidence. */
  hearVetoes(part: Value, encodings = [...this.#found.values()].map(({ encoding }) => encoding)): void {
    for (const encoding of encodings)
      if (!this.#vetoed.has(encoding) && encoding.detection?.veto?.(part)) this.#vetoed.add(encoding);
  }

  /** Likeliest first. */
  get evidence(): Evidence[] {
    return ENCODING_ROWS.flatMap(({ id }) => this.#found.get(id) ?? [])
      .filter(({ encoding }) => !this.#vetoed.has(encoding))
      .sort((left, right) => rank(left) - rank(right) || right.count - left.count);
  }

  #record(encoding: Encoding, reason: string | undefined, at: Span, weight = 1): void {
    if (reason === undefined) return;
    const evidence = this.#found.get(encoding.id) ?? { encoding, reason, at, count: 0 };
    evidence.count += weight;
    this.#found.set(encoding.id, evidence);
    this.isConvinced ||= evidence.count >= CONVINCING_TAG_COUNT && !encoding.detection?.veto;
  }
}

/** The encodings whose tags the document holds, likeliest first. */
export function detectEncodings(root: Value): Evidence[] {
  const tally = new TagTally();
  tally.claimRoots(root);
  tally.count(root);
  return tally.evidence;
}

/** Offers the encodings that may have written a document in which none was detected. */
export function offerEncodings(root: Value, findings: Findings): void {
  for (const { id, label, detection } of suspects((clue) => clue.root?.(root))) {
    const reason = detection?.hint?.(root);
    if (reason === undefined) continue;
    const message = `This is read as ordinary data, but ${label} may have written it, because ${reason}.`;
    const offer = { action: 'use-tags', label, options: { encoding: id } } as const;
    findings.info('possible-encoding', message, { start: root.start, end: root.start + 1 }, { offer });
  }
}
