import { classOf } from '../../value/classes/table.ts';
import type { Value } from '../../value/model.ts';
import { typeName } from '../../value/type-names.ts';
import { visit } from '../../value/walk.ts';
import type { WriteRule } from '../engine/encoding.ts';
import { printersOf } from './printers.ts';

/** Whether its repr holds what the input does not: an address, a file's name, or a layout of the class's own. */
function hasUntoldRepr(value: Value): boolean {
  if (value.kind === 'record') return value.printsAddress === true;
  if (value.kind === 'dataframe' || value.kind === 'series') return true;
  if (value.kind === 'instance') return classOf(value).repr === 'printed' && value.printed === undefined;
  return value.kind === 'symbol' && value.role !== 'type' && value.module !== 'builtins' && !value.printed;
}

function firstUntold(root: Value): Value | undefined {
  let found: Value | undefined;
  visit(root, (value) => !(found ??= hasUntoldRepr(value) ? value : undefined));
  return found;
}

/** `str(value)` as a hook's result, for any value, known or not. */
export const writeStr: WriteRule = (value, writing) => {
  if (value.kind === 'opaque') {
    if (value.str === undefined) return writing.unknown(value, 'its str()');
    if (value.strAssumes) writing.assume(value, value.strAssumes);
    return value.str;
  }
  if (value.kind === 'record' && value.unknown) return writing.unknown(value, 'its str()');
  if (value.kind === 'record' && value.prints?.str !== undefined)
    return value.prints.str ?? writing.unknown(value, 'its str()');
  const row = value.kind === 'instance' ? classOf(value) : undefined;
  if (row?.str === 'raises')
    return writing.refuse(value, 'TypeError', `the __str__ of ${typeName(value)} does not return a string`);
  const untold = firstUntold(value);
  if (untold)
    return writing.unknown(
      untold,
      untold.kind !== 'symbol' && (untold.kind !== 'record' || untold.prints)
        ? 'how it prints'
        : 'its address',
    );
  const guess = value.kind === 'instance' && row?.assumes?.(value);
  if (guess) writing.assume(value, guess);
  return printersOf(writing).str(value);
};
