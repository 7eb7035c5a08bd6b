import { INVALID_DATE } from '../../value/javascript.ts';
import { fieldsOf } from '../../value/members.ts';
import type { NumericCells, SymbolValue, Value, ValueOf } from '../../value/model.ts';
import { roundingOf, shortest } from '../../value/repr/floats.ts';
import { around, call, group, type Code } from '../layout.ts';
import { isIdentifier, JAVASCRIPT_KEYWORDS } from '../names.ts';
import { numberCode, objectCode, stringCode } from './literals.ts';

// Source for the values that JavaScript has built in.

export function cellsCode(cells: NumericCells, dtype: string): Code {
  const round = roundingOf(dtype);
  const words = Array.from<number | bigint, string>(cells, (cell) =>
    typeof cell === 'bigint' ? `${cell}n` : numberCode(shortest(cell, round)),
  );
  return group('[', words, ']');
}

const bufferCode = (buffer: ArrayBufferLike): Code =>
  around('new Uint8Array(', cellsCode(new Uint8Array(buffer), 'uint8'), ').buffer');

function viewCode(name: string, { buffer, byteOffset, length }: NumericCells): Code {
  return around(`new ${name}(`, bufferCode(buffer), `, ${byteOffset}, ${length})`);
}

export function typedArrayCode(name: string, cells: NumericCells, dtype: string): Code {
  return cells.byteLength === cells.buffer.byteLength
    ? around(`new ${name}(`, cellsCode(cells, dtype), ')')
    : viewCode(name, cells);
}

export function bytesCode({ data, className }: ValueOf<'bytes'>): Code {
  if (className === 'ArrayBuffer') return bufferCode(data.buffer);
  if (className === 'DataView') return viewCode(className, data);
  return around(className === 'Buffer' ? 'Buffer.from(' : 'new Uint8Array(', cellsCode(data, 'uint8'), ')');
}

export function builtinCode({ name, text }: ValueOf<'builtin'>): Code {
  if (name === 'Date' && text === INVALID_DATE) return 'new Date(NaN)';
  const callee = name === 'Symbol' ? name : name.startsWith('Temporal.') ? `${name}.from` : `new ${name}`;
  return `${callee}(${stringCode(text)})`;
}

/** Its body is not known, and no library looks at it. */
export function functionCode({ role, name }: SymbolValue): Code {
  const safeName = isIdentifier(name) && !JAVASCRIPT_KEYWORDS.has(name) ? name : '';
  return role === 'type' ? `class ${safeName && `${safeName} `}{}` : `function ${safeName}() {}`;
}

/** Holes are left out of an object of the positions that are filled. */
export function arrayCode(items: Value[], parts: Code[]): Code {
  if (!items.some((item) => 'hole' in item)) return group('[', parts, ']');
  const filled = items.flatMap((item, index) => ('hole' in item ? [] : [index]));
  const members = filled.map((index) => around(`${index}: `, parts[index]));
  const empty = `new Array(${items.length})`;
  return members.length === 0 ? empty : call('Object.assign', [empty, group('{ ', members, ' }')]);
}

const hasOwnName = ({ className = 'Error' }: ValueOf<'error'>, name: Code): boolean =>
  name !== `'${className}'`;

export function errorCode(value: ValueOf<'error'>, [name, message, cause]: Code[]): Code {
  const given = cause === 'null' ? [message] : [message, objectCode(['cause'], [cause])];
  const error = call(`new ${value.className ?? 'Error'}`, given);
  return hasOwnName(value, name) ? call('Object.assign', [error, objectCode(['name'], [name])]) : error;
}

/** Gives `target` the fields of an instance or an Error, each enumerable or not as it was. */
export function propertiesCode(target: Code, value: ValueOf<'record' | 'error'>, parts: Code[]): Code {
  const fields = (fieldsOf(value) ?? []).map((name, index) => ({ name, part: parts[index] }));
  const isHidden = ({ name, part }: { name: string; part: Code }): boolean =>
    value.kind === 'error'
      ? name !== 'name' || !hasOwnName(value, part)
      : !!value.javascript?.hidden?.includes(name);
  const isAbsent = ({ name, part }: { name: string; part: Code }): boolean =>
    value.kind === 'error' && name === 'cause' && part === 'null';
  const hidden = fields.filter((field) => isHidden(field) && !isAbsent(field));
  const own = fields.filter((field) => !isHidden(field));
  let code = target;
  if (hidden.length > 0) {
    const descriptors = hidden.map(({ part }) => objectCode(['value'], [part]));
    code = call('Object.defineProperties', [
      code,
      objectCode(
        hidden.map(({ name }) => name),
        descriptors,
      ),
    ]);
  }
  if (own.length === 0) return code;
  const members = objectCode(
    own.map(({ name }) => name),
    own.map(({ part }) => part),
  );
  // Assigning to `__proto__` would change the prototype, where defining it makes a member.
  return own.some(({ name }) => name === '__proto__')
    ? call('Object.defineProperties', [code, call('Object.getOwnPropertyDescriptors', [members])])
    : call('Object.assign', [code, members]);
}
