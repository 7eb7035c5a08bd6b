import {
  jsBoxed,
  jsBytes,
  jsDate,
  jsFunction,
  jsSearchParams,
  jsSymbol,
  jsTypedArray,
} from '../value/javascript.ts';
import type { Value } from '../value/model.ts';
import { isBuiltIn } from './built-ins.ts';
import { nodeOf, type Part } from './snapshot.ts';

// The native values that only JavaScript's own libraries tell apart. `leaves.ts` rounds them for the others.

export function javaScriptLeaf(native: object): Value | undefined {
  if (isBuiltIn(native, 'Date')) return jsDate(native.getTime());
  if (native instanceof URLSearchParams) return jsSearchParams(String(native));
  if (isBuiltIn(native, 'ArrayBuffer')) return jsBytes('ArrayBuffer', new Uint8Array(native));
  if (native instanceof DataView)
    return jsBytes('DataView', new Uint8Array(native.buffer, native.byteOffset, native.byteLength));
  if (native instanceof Uint8Array)
    return native.constructor.name === 'Buffer'
      ? jsBytes('Buffer', native)
      : jsTypedArray('Uint8Array', native);
  if (![Number, String, Boolean, BigInt].some((Class) => native instanceof Class)) return undefined;
  return jsBoxed(nodeOf(native.valueOf() as Part));
}

/** For a function or a symbol. */
export function functionOrSymbol(native: unknown): Value {
  return typeof native === 'function'
    ? jsFunction(native.name)
    : jsSymbol((native as symbol).description ?? '');
}
