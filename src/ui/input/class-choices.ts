import type { Assumption, ClassAssumption } from '../../codec/value/assumptions.ts';
import { READING_NOUNS, type Classes } from '../../codec/value/class-readings.ts';
import type { ClassReading } from '../../codec/value/model.ts';
import { shorten } from '../../codec/value/strings.ts';
import type { OptionGroup } from '../controls/types.ts';

/** `all` applies a reading to every class that can take it. `custom` opens the long form. */
export type ClassChoice = ClassReading | `all ${ClassReading}` | 'custom';

const EXAMPLES: Record<ClassReading, string> = {
  dataclass: '@dataclass',
  model: 'BaseModel',
  object: 'with a __repr__',
  namedtuple: 'NamedTuple',
  enum: 'Enum',
  'value-enum': 'is its value',
};

/** `a dataclass` as its article and its noun. */
export function wordsOf(reading: ClassAssumption['reading']): { article: string; noun: string } {
  const [article, ...noun] = (reading === 'custom' ? 'a custom type' : READING_NOUNS[reading]).split(' ');
  return { article, noun: noun.join(' ') };
}

/** The name stands before the message as a link, so it is not said twice. */
export function withoutSubject({ name, message }: Assumption): string {
  return message.startsWith(`${name} `) ? message.slice(name.length + 1) : message;
}

function namesTaking(reading: ClassReading, all: Assumption[]): string[] {
  return all.flatMap((each) =>
    each.kind === 'class' && each.reading !== 'custom' && each.choices.includes(reading) ? each.name : [],
  );
}

export function choiceGroups(
  { name, choices }: ClassAssumption,
  all: Assumption[],
): OptionGroup<ClassChoice>[] {
  const isEnum = choices.includes('enum');
  const ordered = (Object.keys(READING_NOUNS) as ClassReading[]).filter((reading) =>
    choices.includes(reading),
  );
  const groups: OptionGroup<ClassChoice>[] = [
    {
      heading: `${shorten(name, 24)} is`,
      options: ordered.map((value) => ({ value, label: wordsOf(value).noun, note: EXAMPLES[value] })),
    },
  ];
  if (namesTaking(choices[0], all).length > 1) {
    const options = ordered.map((reading) => ({
      value: `all ${reading}` as const,
      label: `All: ${wordsOf(reading).noun}`,
    }));
    groups.push({ heading: isEnum ? 'Every enum here is' : 'Every class here is', options });
  }
  if (!isEnum) groups.push({ options: [{ value: 'custom', label: 'Custom type…', note: 'with a hook' }] });
  return groups;
}

export function withChoice(
  classes: Classes,
  name: string,
  choice: Exclude<ClassChoice, 'custom'>,
  all: Assumption[],
): Classes {
  const reading = choice.replace('all ', '') as ClassReading;
  if (reading === choice) return { ...classes, [name]: reading };
  const named = Object.fromEntries(namesTaking(reading, all).map((each) => [each, reading]));
  // `*` holds one reading, which is kept for classes. It also covers those that are typed later.
  return { ...classes, ...named, ...(!reading.endsWith('enum') && { '*': reading }) };
}
