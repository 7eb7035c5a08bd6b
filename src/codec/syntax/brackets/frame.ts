import type { RefValue } from '../../value/model.ts';
import type { Shape } from '../json/shapes.ts';

/** What is open. `tagged` is `<Name: value>`; braces are a `set` until a colon shows them to be a `dict`. */
export type Bracket = 'root' | 'list' | 'parens' | 'set' | 'dict' | 'call' | 'tagged';

export const CLOSERS: Record<Bracket, string> = {
  root: '',
  list: ']',
  parens: ')',
  set: '}',
  dict: '}',
  call: ')',
  tagged: '>',
};

export interface Frame {
  bracket: Bracket;
  /** Of a call or a tag. */
  name: string;
  start: number;
  /** Where its items begin on the value stack. A dict's keys and values alternate there. */
  base: number;
  outer: Frame | undefined;
  /** Levels of the value being built, which a constructor's own brackets do not add to. */
  depth: number;
  hasComma: boolean;
  keywords: (string | undefined)[] | undefined;
  /** References from inside, to be pointed at the value once it exists. */
  refs: RefValue[] | undefined;
  /** The keys so far, for a dict that shares them with others. */
  shape: Shape | undefined;
}

export function newFrame(
  bracket: Bracket,
  name: string,
  start: number,
  base: number,
  outer: Frame | undefined,
  depth: number,
): Frame {
  return {
    bracket,
    name,
    start,
    base,
    outer,
    depth,
    hasComma: false,
    keywords: undefined,
    refs: undefined,
    shape: undefined,
  };
}
