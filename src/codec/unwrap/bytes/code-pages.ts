import { analyse } from 'chardet';
import { toLatin1 } from '../../value/bytes.ts';
import { CODE_PAGE_SAMPLE_BYTES } from '../limits.ts';
import { CHARSETS, decodeAs } from './charsets.ts';

// chardet knows the statistics of languages, which a few words in a file of ASCII keys hardly have. So each
// reading is first checked for what no language does, and chardet ranks the readings that pass.

export interface CodePage {
  id: string;
  /** The first words that are not ASCII, as this code page reads them. */
  preview: string;
}

const WESTERN = 'windows-1252';
/** The ids of ours that chardet names otherwise, or reports as the ISO set with the same letters. */
const CHARDET_NAMES = new Map([
  ['iso-8859-1', [WESTERN]],
  ['iso-8859-2', ['windows-1250', 'iso-8859-2']],
  ['iso-8859-7', ['windows-1253']],
  ['iso-8859-8', ['windows-1255']],
  ['iso-8859-9', ['windows-1254']],
]);
/** These read nearly as Windows-1252 does, so they are never guessed. */
const ONLY_CHOSEN = /^utf|^iso-8859-1(5|$)/;

/** What text in the right code page hardly ever has. Making these patterns takes milliseconds, so it waits. */
const oddityPatterns = (): RegExp[] => [
  /[\ufffd\x80-\x9f\p{Co}\p{Cn}\uff61-\uff9f\u2500-\u259f]/gu,
  /\p{Ll}(?![\0-\x7f])\p{Lu}|(?![\0-\x7f])\p{Ll}\p{Lu}/gu,
  /\p{L}(?![\0-\x7f’´·–—…‘“”«»„°®™€\p{scx=Han}\uff01-\uff60])[\p{S}\p{N}\p{P}](?=\p{L})/gu,
  /(?![\0-\x7f])\p{Script=Latin}(?=(?:(?![\0-\x7f])\p{Script=Latin}){2})/gu,
  /[a-z][\p{sc=Cyrl}\p{sc=Grek}\p{sc=Hebr}\p{sc=Arab}\p{sc=Thai}]|[\p{sc=Cyrl}\p{sc=Grek}\p{sc=Hebr}\p{sc=Arab}\p{sc=Thai}](?=[a-z])/giu,
  /(?<![\p{L}\p{M}])\p{M}|[¤¦¨¬¯¸¹³¾¼½±¶](?=\p{L})|(?<=\p{L})[¤¦¨¬¯¸¿¡¾¼±¶×÷]/gu,
  /[ךםןףץς](?=\p{L})|\p{sc=Hang}\p{sc=Han}|\p{sc=Han}(?=\p{sc=Hang})/gu,
];
const NOT_ASCII = /[^\0-\x7f]/gu;

/** What one oddity in each hundred characters costs, in points of chardet's confidence. */
const ODDITY_COST = 6;
/** A text with fewer characters beyond ASCII counts as having this many, so that one oddity does not decide. */
const FEWEST_COUNTED = 16;
/** What a Western reading of Latin words starts with, and what any reading gains by keeping to one alphabet. */
const WESTERN_LEAD = 40;
const ALPHABET_LEAD = 55;
/** Fewer bytes beyond ASCII tell nothing, and stay Western whatever chardet makes of them. */
const TELLING_BYTES = 4;
const LARGEST_LEAD = 200;
/** With fewer distinct letters, a list of Western names can keep to another alphabet by chance. */
const TELLING_LETTERS = 5;

/** Latin code pages all make letters of the same bytes, but only the right one keeps to one language's. */
const ALPHABETS: Record<string, string[]> = {
  [WESTERN]: ['àâæçéèêëîïôœùûüÿ', 'äöüßé', 'áéíñóúüºª', 'áàâãçéêíóôõúºª', 'àèéìíòóù', 'åæøäöé', 'áðéíóúýþæö'],
  'windows-1250': ['ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíĺľňóôŕšťúýž', 'áéíóöőúüű', 'čćđšž', 'ăâîşţ'],
  'windows-1254': ['âçğıi̇îöşûü'],
  'windows-1257': ['ąčęėįšųūž', 'āčēģīķļņšūž'],
};

function leadOf(id: string, text: string): number {
  const letters = [...new Set(text.toLowerCase().match(NOT_ASCII))].filter((each) => /\p{Ll}/u.test(each));
  const keeps = ALPHABETS[id]?.some((alphabet) => letters.every((letter) => alphabet.includes(letter)));
  if (id === WESTERN) return WESTERN_LEAD + (keeps ? ALPHABET_LEAD : 0);
  return keeps && letters.length >= TELLING_LETTERS ? ALPHABET_LEAD : 0;
}

/** The stretches of text that hold bytes beyond ASCII. No code page has a quote or a line end inside a character. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const isEdge = (byte: number | undefined): boolean =>
    byte === undefined || byte < 0x20 || byte === 0x22 || byte === 0x27;
  const sample: number[] = [];
  for (let at = 0; at < bytes.length && sample.length < CODE_PAGE_SAMPLE_BYTES; at++) {
    if (bytes[at] < 0x80) continue;
    const earliest = at - 80;
    while (at > earliest && !isEdge(bytes[at - 1])) at--;
    // Past the size of the sample, any byte below the digits is also the end of a character.
    const isEnd = (): boolean =>
      sample.length > CODE_PAGE_SAMPLE_BYTES * (bytes[at] < 0x30 ? 1 : 2) || isEdge(bytes[at]);
    for (sample.push(0x20); !isEnd(); at++) sample.push(bytes[at]);
  }
  return Uint8Array.from([...sample, 0x20]);
}

function confidences(sample: Uint8Array): Map<string, number> {
  const found = new Map<string, number>();
  for (const { name, confidence } of analyse(sample)) {
    const key = name.toLowerCase().replace('windows-1250', 'iso-8859-2');
    for (const id of CHARDET_NAMES.get(key) ?? [key]) found.set(id, Math.max(confidence, found.get(id) ?? 0));
  }
  return found;
}

function oddityRate(text: string): number {
  const oddities = oddityPatterns().reduce((count, pattern) => count + (text.match(pattern)?.length ?? 0), 0);
  return (100 * oddities) / Math.max(FEWEST_COUNTED, text.match(NOT_ASCII)?.length ?? 0);
}

/** The code pages for bytes that are not Unicode, the likeliest first, without those that read them alike. */
export function rankCodePages(bytes: Uint8Array): CodePage[] {
  const sample = sampleOf(bytes);
  const confidence = confidences(sample);
  // In a language written in Latin letters, most of them are ASCII.
  const letters = toLatin1(sample);
  const count = (pattern: RegExp): number => letters.match(pattern)?.length ?? 0;
  const isLatin = count(/[\x80-\xff]{4}/) === 0 || count(/[a-z]/gi) > count(/[\x80-\xff]/g);
  const isTooLittle = count(/[\x80-\xff]/g) < TELLING_BYTES;
  const readings = CHARSETS.filter(({ id }) => !ONLY_CHOSEN.test(id)).map(({ id }) => {
    const { text } = decodeAs(sample, id);
    const lead = id === WESTERN && isTooLittle ? LARGEST_LEAD : isLatin ? leadOf(id, text) : 0;
    return { id, text, score: (confidence.get(id) ?? 0) + lead - ODDITY_COST * oddityRate(text) };
  });
  return readings
    .sort((left, right) => right.score - left.score)
    .filter(({ text }, index, all) => all.findIndex((other) => other.text === text) === index)
    .map(({ id, text }) => ({ id, preview: previewOf(text) }));
}

function previewOf(text: string): string {
  const start = text.lastIndexOf(' ', text.search(NOT_ASCII)) + 1;
  return [...text.slice(start, start + 80)].slice(0, 28).join('').trim();
}
