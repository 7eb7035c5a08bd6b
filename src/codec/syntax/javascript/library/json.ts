import { isMap, jsNumber, jsObject } from '../../../value/javascript.ts';
import type { Value } from '../../../value/model.ts';
import { transform } from '../../../value/walk.ts';
import { str } from '../../../value/build.ts';
import { giveUp } from '../../folding/fold.ts';
import { parseValidJson } from '../../json/strict-parser.ts';
import { DEEPEST_FOLDED_JSON } from '../../limits.ts';
import { nodeOf, primitiveOf, textOf, timeOf } from '../fold/conversions.ts';
import { isNullish, isObject, isPrimitive, known, throws } from '../fold/heap.ts';
import { entriesOf } from '../fold/properties.ts';
import type { Runtime } from '../fold/runtime.ts';
import { isGiven, orUndefined, type BuiltIn } from './built-in.ts';

/** The host's own data for a value that is made of JSON's types, Dates, Sets, Maps and functions. */
function dataOf(run: Runtime, value: Value, depth: number): unknown {
  run.spend();
  if (depth > DEEPEST_FOLDED_JSON) giveUp('the value holds itself, or is nested too deep to follow');
  const time = timeOf(run.inspect(value));
  if (time !== undefined) return new Date(time);
  if (value.kind === 'symbol') return undefined;
  if (value.kind === 'set' || value.kind === 'regex' || isMap(value)) return {};
  if (value.kind === 'list') return value.items.map((item) => dataOf(run, item, depth + 1));
  if (isObject(value) && !run.heap.find(value, str('toJSON')))
    return Object.fromEntries(
      entriesOf(run, value).map(([key, item]) => [textOf(run, key), dataOf(run, item, depth + 1)]),
    );
  const primitive = isPrimitive(value)
    ? primitiveOf(run, value)
    : giveUp('the text of this value is not followed');
  if (typeof primitive === 'string') run.grow(primitive.length);
  return typeof primitive === 'bigint' ? throws('TypeError', 'a BigInt has no JSON') : primitive;
}

const stringify: BuiltIn = (run, [given, replacer, indent]) => {
  const value = orUndefined(run, given);
  const hasReplacer = replacer && !isNullish(replacer);
  const message = 'The replacer is not applied: each pane shows what its library makes of the value itself.';
  if (hasReplacer) run.guess('Replacer', message, replacer.start < 0 ? run.at : replacer);
  run.witness('stringified', value, run.at);
  return run.attempt(run.at, () => {
    if (hasReplacer) giveUp('a replacer is not followed');
    const space = isGiven(indent) ? (primitiveOf(run, indent) as string | number) : undefined;
    return nodeOf(run, JSON.stringify(dataOf(run, value, 0), null, space));
  });
};

const parse: BuiltIn = (run, [given, reviver]) => {
  if (isGiven(reviver)) giveUp('a reviver is not followed');
  const text = textOf(run, known(orUndefined(run, given)));
  run.grow(text.length * 8);
  const { start, end } = run.at;
  return transform(parseValidJson(text) ?? throws('SyntaxError', 'the text is not JSON'), (node) => {
    if (node.kind === 'int' || node.kind === 'float') return jsNumber(Number(node.text), run.at);
    if (node.kind !== 'dict') return { ...node, start, end };
    return jsObject(
      node.keys.map((key) => ({ ...key, start, end })),
      node.items,
      run.at,
    );
  });
};

export const JSON_FUNCTIONS: Record<string, BuiltIn> = { 'JSON.stringify': stringify, 'JSON.parse': parse };
