import type { Catalog } from '../../worker/protocol.ts';
import type { WriteOptions } from '../codec/encodings/options.ts';
import { versionOf } from '../codec/encodings/releases.ts';
import type { EncodingId, SyntaxId } from '../codec/value/ids.ts';
import type { OptionGroup } from './controls/types.ts';

const ROLE_HEADINGS = { exact: 'Exact: types kept in tags', compat: 'Compat: plain JSON' };

export function syntaxLabel(catalog: Catalog | undefined, id: SyntaxId): string {
  return catalog?.syntaxes.find((syntax) => syntax.id === id)?.label ?? id;
}

export function encodingLabel(catalog: Catalog | undefined, id: EncodingId | 'none'): string {
  return catalog?.encodings.find((encoding) => encoding.id === id)?.label ?? id;
}

export function syntaxGroup(catalog: Catalog | undefined): OptionGroup<SyntaxId> {
  const syntaxes = catalog?.syntaxes ?? [];
  return { options: syntaxes.map(({ id, label, summary }) => ({ value: id, label, detail: summary })) };
}

/** Every encoding, with those of the role `first` on top. */
export function encodingGroups(
  catalog: Catalog | undefined,
  first: 'exact' | 'compat',
  followed?: WriteOptions,
): OptionGroup<EncodingId>[] {
  return ([first, first === 'exact' ? 'compat' : 'exact'] as const).map((role) => ({
    heading: ROLE_HEADINGS[role],
    options: (catalog?.encodings ?? [])
      .filter((encoding) => encoding.role === role)
      .map(({ id, label, summary, library }) => ({
        value: id,
        label,
        detail: summary,
        note: `${library.name} ${versionOf(library, followed)}`,
      })),
  }));
}
