import { dictOf, make, nullValue } from '../../../../value/build.ts';
import type { Value } from '../../../../value/model.ts';
import { asText, bind, sole } from '../../../constructors/call.ts';
import { each, keywordsOf, positional, type Module } from '../library/row.ts';
import { known } from '../objects/protocols.ts';
import { unsupported, type Builtin, type Invocation } from '../objects/runtime.ts';
import { attributesOf, getAttribute, setAttribute, storeAttribute } from './attributes.ts';
import { AUTO, ENUM_BASES, functionalEnum } from './enums.ts';
import { namedtuple, replaced, unpacked } from './records.ts';

/** The arguments of each `field(…)` and `Field(…)`, which the class that holds it takes apart. */
export const fieldOptions = new WeakMap<Value, Map<string, Value>>();

const field: Builtin = (call) => {
  const options = keywordsOf(call);
  const [fallback] = positional(call);
  if (fallback) options.set('default', fallback);
  const marker = make('symbol', { name: 'Field', role: 'type' });
  fieldOptions.set(marker, options);
  return marker;
};

function soleDataclass(call: Invocation): Value {
  const object = known(sole(call, 'obj'));
  return object.kind === 'record' && object.sort === 'dataclass' ? object : unsupported();
}

/** The functions that make classes, or look into their instances. */
export const CLASS_FUNCTIONS: Module = {
  moves: {
    ...each('namedtuple NamedTuple', () => namedtuple),
    ...each(ENUM_BASES.join(' '), functionalEnum),
    auto: () => AUTO,
    ...each('field Field', () => field),
    ConfigDict: (call) => dictOf([...keywordsOf(call)]),
    asdict: (call) => unpacked(call.run, soleDataclass(call), 'dict'),
    astuple: (call) => unpacked(call.run, soleDataclass(call), 'tuple'),
    replace: (call) => replaced(call, call.items.at(0) ?? unsupported()),
    vars: (call) => attributesOf(call.run, known(sole(call, 'object'))),
    getattr(call) {
      const [object, name] = bind(call, ['object', 'name', 'default'], 2);
      return getAttribute(call.run, object as Value, asText(name));
    },
    ...each('setattr object.__setattr__', (path) => (call) => {
      const { run } = call;
      const [object, name, item] = bind(call, ['object', 'name', 'value'], 3) as Value[];
      if (name.kind !== 'str') run.spoilAll([object]);
      else if (path === 'setattr') setAttribute(run, object, name.value, item);
      else
        run.change(object, () =>
          object.kind === 'record' ? storeAttribute(object, name.value, item) : unsupported(),
        );
      return nullValue();
    }),
  },
};
