import { CONFIGS } from './configs.ts';
import type { Example, ExampleGroup, OpenExample } from './example.ts';
import { LESSON } from './lesson.ts';
import { LIBRARIES } from './libraries.ts';
import { PAYLOADS } from './payloads.ts';
import { PITFALLS } from './pitfalls.ts';

export const GALLERY: ExampleGroup[] = [
  { heading: 'Lesson: what JSON loses', examples: LESSON },
  { heading: 'Pitfalls', examples: PITFALLS },
  { heading: 'How libraries keep types', examples: LIBRARIES },
  { heading: 'Debugging a payload', examples: PAYLOADS },
  { heading: 'Config languages', examples: CONFIGS },
];

export function findExample(id: string): OpenExample | undefined {
  const example = GALLERY.flatMap(({ examples }) => examples).find((candidate) => candidate.id === id);
  const index = example ? LESSON.indexOf(example) : -1;
  if (!example || index < 0) return example;
  const [back, next] = [LESSON[index - 1]?.id, LESSON[index + 1]?.id];
  return { ...example, lesson: { step: index + 1, steps: LESSON.length, back, next } };
}

/** So that `json_tricks` finds `json-tricks`. */
const fold = (text: string): string => text.toLowerCase().replace(/[-_`]/g, '');

/** The groups with only the examples that have every word, in their description or their input. */
export function searchGallery(query: string): ExampleGroup[] {
  const words = fold(query).split(/\s+/);
  const matches = ({ id, title, point, topics, document }: Example, heading: string): boolean => {
    const text = fold([heading, id, title, point, ...topics, document.input.content].join(' '));
    return words.every((word) => text.includes(word));
  };
  return GALLERY.map(({ heading, examples }) => ({
    heading,
    examples: examples.filter((example) => matches(example, heading)),
  })).filter(({ examples }) => examples.length > 0);
}
