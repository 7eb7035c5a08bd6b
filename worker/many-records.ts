import type { Value } from '../src/codec/value/model.ts';
import type { Input } from './input.ts';
import { MANY_RECORDS, SUMMED_UNASKED_LENGTH } from './limits.ts';

const isLongList = (value: Value): boolean =>
  value.kind === 'list' && value.items.length >= MANY_RECORDS && value.items[0].kind === 'dict';

/** Whether a summary says more than the tree, and is quick to make. The list may be one level down, as in `{"data": […]}`. */
export function isWorthSumming({ reading: { value, inputText } }: Input): boolean {
  if (!value || inputText.length > SUMMED_UNASKED_LENGTH) return false;
  return isLongList(value) || (value.kind === 'dict' && value.items.some(isLongList));
}
