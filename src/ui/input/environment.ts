export function environmentText(env: Record<string, string>): string {
  return Object.entries(env)
    .map(([name, value]) => `${name}=${value}`)
    .join('\n');
}

/** Reads `NAME=value` lines. `badLine` is the number of the first line that is neither that nor blank. */
export function readEnvironment(text: string): { env: Record<string, string>; badLine?: number } {
  const lines = text.split('\n');
  const matches = lines.map((line) => /^\s*(?:export\s+)?([^\s=]+)=(.*)$/s.exec(line));
  const bad = lines.findIndex((line, index) => !matches[index] && line.trim() !== '');
  const env = Object.fromEntries(matches.flatMap((match) => (match ? [[match[1], match[2]]] : [])));
  return bad < 0 ? { env } : { env, badLine: bad + 1 };
}
