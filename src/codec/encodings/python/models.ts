import { dictOf, make, nullValue, str } from '../../value/build.ts';
import type { ClassName, DictValue, RecordValue, Value } from '../../value/model.ts';
import type { Writing } from '../engine/encoding.ts';
import { memberNames } from './classes.ts';

/** The slot that only a pydantic model has. */
export const FIELDS_SET = '__pydantic_fields_set__';

/** The slots of a pydantic model beside its `__dict__`. `__slots__` has the set first, and `__getstate__` second. */
export function modelSlots(model: RecordValue, writing: Writing, isSetFirst: boolean): DictValue {
  const order =
    isSetFirst || model.fields.length < 2 ? '' : ', and the set of their names iterates in that order';
  writing.assume(model, `no field of ${model.name} was left to its default${order}`);
  const given = [FIELDS_SET, make('set', { items: model.fields.map((field) => str(field)) })] as const;
  const extra = ['__pydantic_extra__', nullValue()] as const;
  return dictOf([...(isSetFirst ? [given, extra] : [extra, given]), ['__pydantic_private__', nullValue()]]);
}

export function rebuildModel(type: ClassName, attributes: Value | undefined): RecordValue | undefined {
  const fields = attributes && memberNames(attributes);
  return fields && make('record', { ...type, sort: 'model', fields, items: (attributes as DictValue).items });
}
