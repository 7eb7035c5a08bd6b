export const VARS_KEY = 'jsn_vars';
export const INHERIT_KEY = 'jsn_inherit';
export const PLATFORMS: readonly string[] = ['linux', 'mac', 'windows'];

/** Splits `cc<linux>`. Markup such as `<b>x</b>` is an ordinary key. */
export function splitPlatformKey(key: string): { name: string; platform: string } | undefined {
  const match = key.endsWith('>') ? /^([^<>]+)<([^<>/]+)>$/.exec(key) : null;
  return match ? { name: match[1], platform: match[2] } : undefined;
}
