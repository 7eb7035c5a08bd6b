import { cellAt } from '../../value/arrays.ts';
import { int, make, nullValue, str, tuple } from '../../value/build.ts';
import { baseOf } from '../../value/classes/questions.ts';
import { dereference } from '../../value/members.ts';
import type { Value } from '../../value/model.ts';

/** The dtypes whose scalars subclass float, complex, str or bytes. */
const SUBCLASSING_DTYPE = /^(?:float64|complex128|<U\d+|\|S\d+)$/;

/** A value as the standard type that `isinstance` finds it to be, or itself when it subclasses none. */
export function asBuiltin(named: Value): Value {
  const value = dereference(named);
  switch (value.kind) {
    case 'undefined':
      return nullValue();
    case 'url':
      return str(value.text);
    case 'months':
      return int(value.text);
    case 'code':
      return value.items[0];
    case 'namedtuple':
    case 'interval':
      return tuple(value.items);
    case 'binary':
      return make('bytes', { data: value.data });
    case 'npscalar':
      return SUBCLASSING_DTYPE.test(value.dtype) ? cellAt(value, 0) : value;
    case 'enum':
      return value.valued && value.value ? value.value : value;
    case 'instance':
      return baseOf(value) ?? value;
    default:
      return value;
  }
}
