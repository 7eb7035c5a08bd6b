import type { Catalog, InputReport } from '../../worker/protocol.ts';
import type { WriteOptions } from '../codec/encodings/options.ts';
import { versionOf } from '../codec/encodings/releases.ts';
import type { EncodingId, SyntaxId } from '../codec/value/ids.ts';
import type { Option, OptionGroup } from './controls/types.ts';

type Entry = Catalog['encodings'][number];
type Role = Entry['role'];
type Language = Entry['library']['language'];
type Source = Pick<InputReport, 'syntax' | 'encoding'>;

const LANGUAGE_HEADINGS: Record<Language, string> = { python: 'Python', javascript: 'JavaScript' };
const LANGUAGES = Object.keys(LANGUAGE_HEADINGS) as Language[];

/** What people are likeliest to be looking for. The rest follow in the registry's order. */
const LIKELIEST: readonly EncodingId[] = [
  'json',
  'default-str',
  'pydantic',
  'orjson',
  'django',
  'flask',
  'default-vars',
  'ejson-relaxed',
  'jsonpickle',
  'ejson-canonical',
  'kombu',
  'dynamodb',
  'json-tricks',
  'jsonplus',
  'geojson',
];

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

/** The language of the library whose tags the input has, or else its own. Most JSON here is Python's. */
function languageOf(catalog: Catalog | undefined, input: Source | undefined): Language {
  const writer = catalog?.encodings.find(({ id }) => id === input?.encoding);
  return writer?.library.language ?? LANGUAGES.find((language) => language === input?.syntax) ?? 'python';
}

function rankOf({ id }: Entry): number {
  return LIKELIEST.includes(id) ? LIKELIEST.indexOf(id) : LIKELIEST.length;
}

function optionOf({ id, label, summary, library }: Entry, options?: WriteOptions): Option<EncodingId> {
  const [name, version] = [library.name, versionOf(library, options)];
  const isNamed = label.toLowerCase().startsWith(name.toLowerCase());
  return { value: id, label, detail: summary, note: isNamed ? version : `${name} ${version}` };
}

/** Every encoding by role and language. The role `first` leads, and within a role the input's language. */
export function encodingGroups(
  catalog: Catalog | undefined,
  first: Role,
  input: Source | undefined,
  optionsFor?: (id: EncodingId) => WriteOptions,
): OptionGroup<EncodingId>[] {
  const leading = languageOf(catalog, input);
  const languages = [leading, ...LANGUAGES.filter((language) => language !== leading)];
  const encodings = (catalog?.encodings ?? []).toSorted((left, right) => rankOf(left) - rankOf(right));
  // Plain JSON is no language's library.
  const homeOf = ({ id, library }: Entry): Language | undefined =>
    id === 'plain' ? undefined : library.language;
  return ([first, first === 'exact' ? 'compat' : 'exact'] as const).flatMap((role) =>
    [undefined, ...languages]
      .map((language) => ({
        section: ROLE_HEADINGS[role],
        heading: language && LANGUAGE_HEADINGS[language],
        options: encodings
          .filter((entry) => entry.role === role && homeOf(entry) === language)
          .map((entry) => optionOf(entry, optionsFor?.(entry.id))),
      }))
      .filter(({ options }) => options.length > 0),
  );
}
