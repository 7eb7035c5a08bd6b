import { str } from '../../../../value/build.ts';
import { isAssumed, readAs } from '../../../../value/class-readings.ts';
import { fieldsDict } from '../../../../value/classes/contents.ts';
import type { RecordValue, Value } from '../../../../value/model.ts';
import { typeName } from '../../../../value/type-names.ts';
import { giveUp } from '../../../folding/fold.ts';
import { dump } from '../library/dumps.ts';
import { columnNamed } from '../library/frames.ts';
import { keywordsOf } from '../library/row.ts';
import { memberOfType } from '../library/table.ts';
import { known, plain } from '../objects/protocols.ts';
import { raise, unsupported, type Runtime } from '../objects/runtime.ts';
import { isSet, type UserClass } from '../objects/user-class.ts';

// Getting, setting and deleting attributes.

/** The methods of arrays and frames that change them. All others leave them as they are. */
const IN_PLACE = /^(?:sort|fill|resize|put|partition|setflags|insert|pop|update|byteswap)$/;

/** A member of a class, as an instance or the class itself gives it. */
export function bound(run: Runtime, member: Value, owner: Value, type: UserClass): Value {
  const binding = run.bindings.get(member);
  const isClass = owner.kind === 'symbol';
  if (!binding || binding === 'static' || (isClass && binding !== 'class')) return member;
  if (binding === 'property') return run.call(member, [owner]);
  const self = binding === 'class' ? type.symbol : owner;
  return run.callable('method', ({ items, keywords }) =>
    run.call(member, [self, ...items], keywords.length > 0 ? [undefined, ...keywords] : []),
  );
}

/** `vars(object)`. It is a copy, so an object whose attributes are changed through it is unknown. */
export function attributesOf(run: Runtime, object: Value): Value {
  const isNamespace = object.kind === 'instance' && object.name === 'SimpleNamespace';
  if (!isNamespace && (object.kind !== 'record' || !run.classes.has(object) || object.storage))
    return unsupported();
  const attributes = fieldsDict(object);
  run.views.set(attributes, new Set([object]));
  run.views.set(object, (run.views.get(object) ?? new Set<Value>()).add(attributes));
  return attributes;
}

function ownAttribute(run: Runtime, owner: Value, name: string): Value | undefined {
  const type = run.classes.get(owner);
  if (type?.oddity && type.isMystery) giveUp(type.oddity);
  if ('fields' in owner && owner.fields.includes(name)) {
    const isStored = owner.kind !== 'instance' || owner.name === 'SimpleNamespace';
    return isStored ? owner.items[owner.fields.indexOf(name)] : undefined;
  }
  if (name === '__dict__') return attributesOf(run, owner);
  if (name === '__name__' && owner.kind === 'symbol') return str(owner.name);
  if (name === '__class__' && owner.kind !== 'symbol') return type?.symbol;
  if (owner.kind === 'enum' && name === 'value') return owner.value;
  if (owner.kind === 'enum' && name === 'name' && owner.member) return str(owner.member);
  if (owner.kind === 'dataframe') return columnNamed(run, owner, str(name));
  const member = type?.members.get(name);
  return member && type && bound(run, member, owner, type);
}

export function getAttribute(run: Runtime, owner: Value, name: string): Value {
  // Only pydantic has this method, so it tells the library even of a class that was imported.
  if (name === 'model_dump_json' && !run.classes.has(owner))
    return run.callable(name, (call) =>
      dump(
        call,
        'pydantic',
        isAssumed(owner) ? { ...readAs(owner, 'model'), assumed: undefined } : owner,
        keywordsOf(call),
      ),
    );
  const found = ownAttribute(run, known(owner), name) ?? memberOfType(run, plain(owner), name);
  if (found) return found;
  const unknown = run.unknown(run.at, `${name} of a ${typeName(owner)} is not known here`);
  run.holders.set(unknown, [owner]);
  if (['ndarray', 'dataframe', 'series'].includes(owner.kind) && !IN_PLACE.test(name))
    run.callables.set(unknown, ({ keywords }) => {
      if (keywords.includes('inplace')) run.spoilAll([owner]);
      return giveUp(unknown);
    });
  return unknown;
}

export function storeAttribute(
  { fields, items }: Pick<RecordValue, 'fields' | 'items'>,
  name: string,
  item: Value,
): void {
  items[fields.includes(name) ? fields.indexOf(name) : fields.push(name) - 1] = item;
}

/** Sets an attribute, or deletes it when there is no `item`. */
export function setAttribute(run: Runtime, owner: Value, name: string, item?: Value): void {
  const type = run.classes.get(owner);
  if (owner.kind === 'opaque') return run.spoilAll([owner]);
  if (owner.kind === 'symbol') {
    if (!type) return;
    if (name.startsWith('__')) type.oddity = `its class is given ${name} later`;
    return void type.members.set(
      name,
      run.doubt || !item ? run.unknown(run.at, 'it may have changed') : item,
    );
  }
  const member = type?.members.get(name);
  const setter =
    member && run.bindings.get(member) === 'property'
      ? (type?.members.get(`${name}.setter`) ?? member)
      : undefined;
  if (setter && setter !== member && item) return void run.call(setter, [owner, item]);
  run.change(owner, () => {
    const isNamespace = owner.kind === 'instance' && owner.name === 'SimpleNamespace';
    if ((owner.kind !== 'record' && !isNamespace) || setter || name.startsWith('__')) return unsupported();
    // A model may validate or hide what it is given, and a descriptor does as it likes.
    if (type && (isSet(type.options, 'frozen') || isSet(type.options, 'validate_assignment'))) unsupported();
    if (
      member?.kind === 'opaque' ||
      (member?.kind === 'record' && run.classes.get(member)?.members.has('__set__'))
    )
      unsupported();
    if (item) return storeAttribute(owner, name, item);
    const place = owner.fields.includes(name) ? owner.fields.indexOf(name) : raise('AttributeError');
    for (const column of [owner.fields, owner.items]) column.splice(place, 1);
  });
}
