import { LimitError } from '../value/limits.ts';
import type { Value } from '../value/model.ts';
import { typeName } from '../value/type-names.ts';
import { reasonOf } from './error.ts';
import { ERROR_EXTENSION, EXTENSIONS, userExtension, type Extension } from './extensions.ts';
import type { UserType } from './options.ts';

/** A value that could not be made. */
export interface Fault {
  value: Value;
  /** Gives the message, from that node or from another reading's node for the same text. */
  describe(value: Value): string;
  cause?: unknown;
}

/** Stands for a value whose `decode` still waits for its payload. */
export const UNFINISHED = Symbol('unfinished');

const JSONPLUS_EXTENSIONS = new Map(EXTENSIONS.map((extension) => [extension.tag, extension]));
const OTHER_EXTENSIONS = new Map([[ERROR_EXTENSION.tag, ERROR_EXTENSION]]);

/** Makes values through their types' hooks, and collects what fails. `Place` is however the caller knows a value. */
export class Revival<Place> {
  readonly faults: Fault[];
  readonly #nodeAt: (place: Place) => Value;

  constructor(faults: Fault[], nodeAt: (place: Place) => Value) {
    this.faults = faults;
    this.#nodeAt = nodeAt;
  }

  /** Records what a hook or a constructor threw. */
  fail(place: Place, cause: unknown): undefined {
    if (cause instanceof LimitError) throw cause;
    const describe = (value: Value): string => `This ${typeName(value)} cannot be loaded: ${reasonOf(cause)}`;
    this.faults.push({ value: this.#nodeAt(place), describe, cause });
    return undefined;
  }

  /** The value as it is before its payload is known. */
  begin(place: Place, extension: Extension): unknown {
    try {
      return 'create' in extension ? extension.create() : UNFINISHED;
    } catch (cause) {
      return this.fail(place, cause);
    }
  }

  /** `earlierFaults` is how many there were before the payload, since a hook is not handed one with holes in it. */
  finish(
    place: Place,
    extension: Extension,
    begun: unknown,
    payload: unknown,
    earlierFaults: number,
  ): unknown {
    if (begun === undefined || this.faults.length > earlierFaults) return undefined;
    try {
      if ('decode' in extension) return extension.decode(payload);
      extension.fill(begun, payload);
    } catch (cause) {
      this.fail(place, cause);
    }
    return begun === UNFINISHED ? undefined : begun;
  }
}

/** The extensions that a call knows, by tag. Of the user's types with one name, the first wins. */
export function extensionsByTag(
  extended: boolean,
  types: readonly UserType[],
): ReadonlyMap<string, Extension> {
  const builtIn = extended ? JSONPLUS_EXTENSIONS : OTHER_EXTENSIONS;
  if (types.length === 0) return builtIn;
  return new Map([...builtIn, ...types.map((type) => [type.name, userExtension(type)] as const).reverse()]);
}
