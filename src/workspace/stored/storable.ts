import { isObject, shapeOf, type Option } from '../../codec/value/options.ts';

/** The library lets a program be looser than this, but the page's controls show nothing else. */
export function isStorable(option: Option, value: unknown): boolean {
  const { type, choices, most } = option;
  if (!shapeOf(option).fits(value)) return false;
  if (type === 'pair') return Array.isArray(value);
  if (type === 'texts-by-name') return isObject(value);
  return (choices?.includes(value as string) ?? true) && (most === undefined || (value as number) <= most);
}
