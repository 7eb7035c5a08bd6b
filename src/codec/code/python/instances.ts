import { pythonRepr } from '../../syntax/python/print.ts';
import { classOf } from '../../value/classes/table.ts';
import type { InstanceValue } from '../../value/model.ts';
import { stringRepr } from '../../value/strings.ts';
import { around, call, group, type Code } from '../layout.ts';
import { isFieldName } from '../names.ts';
import type { PythonImports } from './imports.ts';

/** Source for an instance of a known class, or nothing when one cannot be made from what its repr shows. */
export function instanceCode(value: InstanceValue, parts: Code[], imports: PythonImports): Code | undefined {
  const row = classOf(value);
  const { source = {}, form, positional = Infinity } = row;
  if (source === null || (form === 'hidden' && !source.template)) return undefined;
  const {
    from = row.module,
    name = form === 'constant' ? (row.printedAs ?? row.name) : row.name,
    template,
  } = source;
  const callee = (): string => (from === 'builtins' ? name : imports.use(from, name));
  if (form === 'constant') return callee();
  const byField = parts.map((part, index) => around(`${stringRepr(value.fields[index] ?? '')}: `, part));
  if (template === 'repr')
    return pythonRepr(value).replace(/^\w+/, (word) => (word === from ? imports.use(from) : callee()));
  if (template) {
    const [before, after] = template.replace('@', callee).split('…');
    return group(before, before.endsWith('{') ? byField : parts, after);
  }
  if (form === 'members') return group(`${callee()}([`, parts, '])');
  if (form === 'entries') {
    const pairs = parts.map((part, index) => group('(', [stringRepr(value.fields[index]), part], ')'));
    return group(`${callee()}([`, pairs, '])');
  }
  if (!value.fields.slice(positional).every(isFieldName)) return group(`${callee()}(**{`, byField, '})');
  return call(
    callee(),
    parts.map((part, index) => (index < positional ? part : around(`${value.fields[index]}=`, part))),
  );
}
