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
]);

export function moduleOfNamedtuple(
  name: string,
  fields: readonly (string | undefined)[],
): string | undefined {
  return MODULES.get([name, ...fields].join(' '));
}
