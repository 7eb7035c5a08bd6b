import { inventoryOf, mayStartWith } from '../syntax/json/inventory.ts';
import { perShape } from '../value/members.ts';
import type { Span, Value } from '../value/model.ts';
import type { Findings } from '../value/problems.ts';
import { visit } from '../value/walk.ts';
import type { Encoding } from './engine/encoding.ts';
import { CONVINCING_TAG_COUNT } from './limits.ts';
import { ENCODINGS } from './registry.ts';

interface Evidence {
  encoding: Encoding;
  /** For the first tag found. */
  reason: string;
  at: Span;
  count: number;
}

const rank = ({ encoding }: Evidence): number => (encoding.detection?.lastResort ? 1 : 0);

/** The encodings whose tags the document holds, likeliest first. */
export function detectEncodings(root: Value): Evidence[] {
  const found = new Map<Encoding, Evidence>();
  let convinced = false;
  const record = (encoding: Encoding, reason: string | undefined, at: Span, weight = 1): void => {
    if (reason === undefined) return;
    const evidence = found.get(encoding) ?? { encoding, reason, at, count: 0 };
    evidence.count += weight;
    found.set(encoding, evidence);
    convinced ||= evidence.count >= CONVINCING_TAG_COUNT && !encoding.detection?.veto;
  };
  for (const encoding of ENCODINGS)
    record(encoding, encoding.detection?.root?.(root), root, CONVINCING_TAG_COUNT);

  const byPrefix = ENCODINGS.flatMap((encoding) =>
    encoding.detection?.prefix ? [{ encoding, prefix: encoding.detection.prefix }] : [],
  );
  const suspectsOf = perShape((keys) =>
    ENCODINGS.filter(({ detection }) =>
      keys.some((key) => key.kind === 'str' && detection?.key?.(key.value)),
    ),
  );
  const inventory = inventoryOf(root);
  const isUntagged =
    inventory !== undefined &&
    !byPrefix.some(({ prefix }) => mayStartWith(inventory, prefix)) &&
    inventory.keyLists.every((keys) => suspectsOf(keys).length === 0);
  visit(root, (value) => {
    if (convinced || isUntagged) return false;
    if (value.kind === 'dict') {
      for (const encoding of suspectsOf(value.keys))
        record(encoding, encoding.detection?.object?.(value), value);
    } else if (value.kind === 'str') {
      for (const { encoding, prefix } of byPrefix) {
        if (value.value.startsWith(prefix))
          record(encoding, encoding.detection?.string?.(value.value), value);
      }
    }
    return true;
  });

  return ENCODINGS.flatMap((encoding) => found.get(encoding) ?? [])
    .filter(({ encoding }) => !encoding.detection?.veto?.(root))
    .sort((left, right) => rank(left) - rank(right) || right.count - left.count);
}

/** Offers the encodings that may have written a document in which none was detected. */
export function offerEncodings(root: Value, findings: Findings): void {
  for (const { id, label, detection } of ENCODINGS) {
    const reason = detection?.hint?.(root);
    if (reason === undefined) continue;
    const message = `This is read as ordinary data, but ${label} may have written it, because ${reason}.`;
    const offer = { action: 'use-tags', label, options: { encoding: id } } as const;
    findings.info('possible-encoding', message, { start: root.start, end: root.start + 1 }, { offer });
  }
}
