import type { ClassAssumption } from '../value/assumptions.ts';
import { isAssumed, readAs, readingOf, READING_NOUNS, type Classes } from '../value/class-readings.ts';
import { asDeclared } from '../value/custom-types.ts';
import type { ClassReading, CustomType, Value } from '../value/model.ts';
import { transformThroughout } from '../value/walk.ts';

function explain(name: string, reading: ClassReading, choices: readonly ClassReading[]): string {
  const others = choices.filter((choice) => choice !== reading).map((choice) => READING_NOUNS[choice]);
  const list = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(others);
  return `${name} is taken to be ${READING_NOUNS[reading]}, but could be ${list}.`;
}

/** Gives each class that the text leaves open its declared type or its reading, and lists those classes. */
export function settleClasses(
  root: Value,
  classes: Classes,
  types: readonly CustomType[],
): { value: Value; assumptions: ClassAssumption[] } {
  const firsts = new Map<string, ClassAssumption>();
  const value = transformThroughout(root, (node) => {
    const { kind } = node;
    if (kind !== 'record' && kind !== 'namedtuple' && kind !== 'enum') return node;
    const declared = node.kind !== 'enum' && types.length > 0 && asDeclared(node, types);
    if (!isAssumed(node)) return declared || node;
    const { name, start, end, assumed: choices } = node;
    const named = Object.hasOwn(classes, name) && choices.includes(classes[name]);
    const read = readAs(node, classes[named ? name : '*']);
    if (start < (firsts.get(name)?.start ?? Infinity)) {
      const reading = declared ? 'custom' : readingOf(read);
      const found = { kind: 'class', name, start, end, reading, choices } as const;
      firsts.set(
        name,
        reading === 'custom' || named
          ? { ...found, told: true, message: `${name} is read as you chose.` }
          : { ...found, message: explain(name, reading, choices) },
      );
    }
    return declared || (named ? { ...read, assumed: undefined } : read);
  });
  return { value, assumptions: [...firsts.values()].sort((left, right) => left.start - right.start) };
}
