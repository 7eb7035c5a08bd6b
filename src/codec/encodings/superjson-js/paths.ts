export function escapeKey(key: string): string {
  return key.replace(/[\\.]/g, '\\$&');
}

/** Before format version 1 a backslash was escaped only in front of a dot. Gives nothing for a bad escape. */
export function splitPath(path: string, legacy: boolean): string[] | undefined {
  if (!path.includes('\\')) return path.split('.');
  const keys = [''];
  for (let index = 0; index < path.length; index++) {
    const character = path[index];
    const next = path[index + 1];
    if (character === '.') keys.push('');
    else if (character === '\\' && (next === '.' || (next === '\\' && !legacy)))
      keys[keys.length - 1] += path[++index];
    else if (character === '\\' && !legacy) return undefined;
    else keys[keys.length - 1] += character;
  }
  return keys;
}

/** The keys that the library refuses for fear of prototype pollution. */
export const REFUSED_KEYS: ReadonlySet<string> = new Set(['__proto__', 'constructor', 'prototype']);
