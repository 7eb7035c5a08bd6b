export function namedTextLines(texts: Record<string, string>): string {
  return Object.entries(texts)
    .map(([name, value]) => `${name}=${value}`)
    .join('\n');
}

/** Reads `NAME=value` lines. `badLine` is the number of the first line that is neither that nor blank. */
export function readNamedTexts(text: string): { texts: Record<string, string>; badLine?: number } {
  const lines = text.split('\n');
  const matches = lines.map((line) => /^\s*(?:export\s+)?([^\s=]+)=(.*)$/s.exec(line));
  const bad = lines.findIndex((line, index) => !matches[index] && line.trim() !== '');
  const texts = Object.fromEntries(matches.flatMap((match) => (match ? [[match[1], match[2]]] : [])));
  return bad < 0 ? { texts } : { texts, badLine: bad + 1 };
}
