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

interface Evidence {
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

/** The encodings whose tags the document holds, likeliest first. */
export function detectEncodings(root: Value): Evidence[] {
  const found = new Map<EncodingId, Evidence>();
  let convinced = false;
  const record = (encoding: Encoding, reason: string | undefined, at: Span, weight = 1): void => {
    if (reason === undefined) return;
    const evidence = found.get(encoding.id) ?? { encoding, reason, at, count: 0 };
    evidence.count += weight;
    found.set(encoding.id, evidence);
    convinced ||= evidence.count >= CONVINCING_TAG_COUNT && !encoding.detection?.veto;
  };
  for (const encoding of suspects((clue) => clue.root?.(root)))
    record(encoding, encoding.detection?.root?.(root), root, CONVINCING_TAG_COUNT);

  const suspectsOf = perShape((keys) => {
    const names = keys.flatMap((key) => (key.kind === 'str' && ANY_KEY.test(key.value) ? key.value : []));
    if (names.length === 0) return [];
    return suspects(({ key }) => key && names.some((name) => key.test(name))).filter(({ detection }) =>
      names.some((name) => detection?.key?.(name)),
    );
  });
  const inventory = inventoryOf(root);
  const isUntagged =
    inventory !== undefined &&
    !BY_PREFIX.some(({ prefix }) => mayStartWith(inventory, prefix)) &&
    inventory.keyLists.every((keys) => suspectsOf(keys).length === 0);
  visit(root, (value) => {
    if (convinced || isUntagged) return false;
    if (value.kind === 'dict') {
      for (const encoding of suspectsOf(value.keys))
        record(encoding, encoding.detection?.object?.(value), value);
    } else if (value.kind === 'str') {
      for (const { part, prefix } of BY_PREFIX) {
        if (!value.value.startsWith(prefix)) continue;
        const encoding = part.get();
        record(encoding, encoding.detection?.string?.(value.value), value);
      }
    }
    return true;
  });

  return ENCODING_ROWS.flatMap(({ id }) => found.get(id) ?? [])
    .filter(({ encoding }) => !encoding.detection?.veto?.(root))
    .sort((left, right) => rank(left) - rank(right) || right.count - left.count);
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
