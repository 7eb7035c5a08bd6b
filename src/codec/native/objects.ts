export type Fields = Record<string, unknown>;

/** Also true for an object literal from another realm, such as a frame or a test sandbox. */
export function isPlainObject(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return true;
  return Object.getPrototypeOf(prototype) === null && prototype.constructor?.name === 'Object';
}

/** Makes an own property whatever the key, where assigning `__proto__` would change the prototype. */
export function define(target: object, key: string, value: unknown, enumerable = true): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

export function setField(target: Fields, key: string, value: unknown): void {
  if (key in Object.prototype) define(target, key, value);
  else target[key] = value;
}

const ERROR_CLASSES = new Map<unknown, { prototype: Error }>(
  [AggregateError, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError].map((Class) => [
    Class.name,
    Class,
  ]),
);

/** Everything but the stack, which tells of the writer's code and not of the data. */
export function errorFields(error: Error): Fields {
  const fields: Fields = { name: error.name, message: error.message };
  for (const key of Object.getOwnPropertyNames(error))
    if (key !== 'stack') setField(fields, key, Reflect.get(error, key));
  return fields;
}

export function restoreError(error: Error, fields: Fields): void {
  const Class = ERROR_CLASSES.get(fields.name);
  if (Class) Object.setPrototypeOf(error, Class.prototype);
  error.stack = [fields.name, fields.message].filter((part) => typeof part === 'string').join(': ');
  for (const [key, value] of Object.entries(fields)) {
    const hidden =
      ['name', 'message', 'cause', 'stack'].includes(key) || (key === 'errors' && Class === AggregateError);
    if (key !== 'name' || value !== error.name) define(error, key, value, !hidden);
  }
}
