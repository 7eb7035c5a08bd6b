/** The standard library's namedtuples, by their name and fields, with the module of each. */
const MODULES = new Map([
  ['ParseResult scheme netloc path params query fragment', 'urllib.parse'],
  ['ParseResultBytes scheme netloc path params query fragment', 'urllib.parse'],
  ['SplitResult scheme netloc path query fragment', 'urllib.parse'],
  ['SplitResultBytes scheme netloc path query fragment', 'urllib.parse'],
  ['DefragResult url fragment', 'urllib.parse'],
  ['DecimalTuple sign digits exponent', 'decimal'],
  ['Match a b size', 'difflib'],
  ['CacheInfo hits misses maxsize currsize', 'functools'],
  ['usage total used free', 'shutil'],
  ['Url scheme auth host port path query fragment', 'urllib3.util.url'],
]);

/** These are not in their modules under their own names. */
export const UNIMPORTABLE: ReadonlySet<string> = new Set([
  'shutil.usage',
  'functools.CacheInfo',
  'pandas.core.frame.Pandas',
]);

export function moduleOfNamedtuple(
  name: string,
  fields: readonly (string | undefined)[],
): string | undefined {
  // What `DataFrame.itertuples()` gives.
  if (name === 'Pandas' && fields[0] === 'Index') return 'pandas.core.frame';
  return MODULES.get([name, ...fields].join(' '));
}
