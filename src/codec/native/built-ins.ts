// A frame, `node:vm` or a test sandbox has classes of its own, so `instanceof` misses its Dates and Sets.

interface BuiltIns {
  ArrayBuffer: ArrayBuffer;
  Date: Date;
  Error: Error;
  Map: Map<unknown, unknown>;
  RegExp: RegExp;
  Set: Set<unknown>;
  URL: URL;
}

/** Each throws for an object without the class's inner slots, whatever its prototype or its tag claims. */
const PROBES: Record<keyof BuiltIns, (value: object) => unknown> = {
  ArrayBuffer: (value) => Reflect.get(ArrayBuffer.prototype, 'byteLength', value),
  Date: (value) => Date.prototype.getTime.call(value),
  // No method needs an Error's slot, but only that slot or a tag of its own gives an object this name.
  Error: (value) => (Symbol.toStringTag in value ? undefined : true),
  Map: (value) => Reflect.get(Map.prototype, 'size', value),
  RegExp: (value) => Reflect.get(RegExp.prototype, 'source', value),
  Set: (value) => Reflect.get(Set.prototype, 'size', value),
  URL: (value) => Reflect.get(URL.prototype, 'href', value),
};

/** One function for each class, since looking the class up by its name is slow. */
const INSTANCE_TESTS: Record<keyof BuiltIns, (value: object) => boolean> = {
  ArrayBuffer: (value) => value instanceof ArrayBuffer,
  Date: (value) => value instanceof Date,
  Error: (value) => value instanceof Error,
  Map: (value) => value instanceof Map,
  RegExp: (value) => value instanceof RegExp,
  Set: (value) => value instanceof Set,
  URL: (value) => value instanceof URL,
};

export function isBuiltIn<Name extends keyof BuiltIns>(value: unknown, name: Name): value is BuiltIns[Name] {
  if (value instanceof Object) return INSTANCE_TESTS[name](value);
  if (typeof value !== 'object' || value === null) return false;
  try {
    return Object.prototype.toString.call(value) === `[object ${name}]` && PROBES[name](value) !== undefined;
  } catch {
    return false;
  }
}
