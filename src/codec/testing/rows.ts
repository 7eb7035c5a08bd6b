import { readFileSync } from 'node:fs';

/** The records of a JSON Lines file, named from the module whose `import.meta.url` is given. */
export const rowsOf = (name: string, from: string) =>
  readFileSync(new URL(name, from), 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
