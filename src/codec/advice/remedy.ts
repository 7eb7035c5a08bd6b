import { snippetValueFor } from '../code/snippet-value.ts';
import { otherReadings } from '../diff/certainty.ts';
import { takeTrip } from '../diff/verdict.ts';
import { encode, styleFor } from '../encodings/encode.ts';
import type { Encoding } from '../encodings/engine/encoding.ts';
import { changedSettings, keywordArguments } from '../encodings/engine/library-options.ts';
import type { WriteOptions } from '../encodings/options.ts';
import { printChunks } from '../syntax/print-json.ts';
import type { EncodingId } from '../value/ids.ts';
import type { CustomType, Kind, Value } from '../value/model.ts';
import { Findings } from '../value/problems.ts';
import { grouped, plural, shorten } from '../value/strings.ts';
import { visit } from '../value/walk.ts';
import { hookNoun } from './hooks.ts';
import { PREVIEW_LENGTH } from './limits.ts';
import { byFaults, isMet, type Need } from './needs.ts';
import { outcomeOf, type Outcome } from './outcome.ts';

/** One way to call one library, and what came of it. */
export interface Trial {
  /** With the function attached, if there is one. */
  encoding: Encoding;
  options: WriteOptions;
  outcome: Outcome;
  /** The source of a call with a default function or a replacer. */
  hookCode?: string;
}

/** A trial as it is put to the user. */
export interface Remedy extends Pick<Outcome, 'verdict' | 'doubt' | 'changeCount'> {
  encoding: EncodingId;
  /** The library's own options: as settings, and as source. */
  settings: Record<string, unknown>;
  arguments: string[];
  /** What the library calls the function that the code gives it. No pane can show such a call. */
  hook?: string;
  /** That the code's reader can run code, as a whole sentence. */
  danger?: string;
  /** Whole sentences: what is still lost or assumed. */
  cautions: string[];
  /** How it falls short of the need, in a few words. */
  shortfall?: string;
  language: Encoding['library']['language'];
  code: string;
  /** The start of what the code writes, when the input tells. */
  text?: string;
}

function callCode(
  root: Value,
  need: Need,
  { encoding, options }: Trial,
  declared: readonly CustomType[],
): string {
  const kinds = new Set<Kind>();
  const types = new Set<CustomType>();
  visit(snippetValueFor({ root, types: [...declared] }, encoding).root, (value) => {
    kinds.add(value.kind);
    if (value.kind === 'custom') types.add(value.type);
  });
  const { setup, write, read } = encoding.usage([...types], kinds, options);
  const { install, language } = encoding.library;
  const [installer, statement] =
    language === 'python'
      ? ['# pip', (name: string, source: string): string => `${name} = ${source}`]
      : ['// npm', (name: string, source: string): string => `const ${name} = ${source};`];
  const head = [...(install ? [`${installer} install ${install}`] : []), ...setup];
  const calls = [statement('text', write), ...(need.role === 'exact' ? [statement('restored', read)] : [])];
  return `${[...head, '', ...calls].join('\n').trimStart()}\n`;
}

function previewOf(root: Value, { encoding, options }: Trial): string | undefined {
  const { json, refused } = encode(root, encoding, options);
  if (refused) return undefined;
  let text = '';
  for (const chunk of printChunks(json, styleFor(encoding, { ...options, indent: 2 }, root))) {
    text += chunk;
    if (text.length > PREVIEW_LENGTH) break;
  }
  return shorten(text, PREVIEW_LENGTH);
}

/** The verdict's doubt may be of the text alone. This is the first reading under which the advice itself fails. */
function failingReading(specimen: Value, need: Need, { encoding, options }: Trial): string | undefined {
  const outcomeFor = (value: Value): Outcome => outcomeOf(value, takeTrip(value, encoding, options));
  const outcome = outcomeFor(specimen);
  for (const { value, supposing } of otherReadings(specimen)) {
    const other = outcomeFor(value);
    if (other.refusalCount > 0) return `${supposing}, it would be refused.`;
    if (other.verdict === 'refused') return `${supposing}, the input would not tell the result.`;
    if (byFaults(need, other, outcome) > 0)
      return `${supposing}, ${other.verdict === 'unreadable' ? 'it could not be read back' : 'it would come back changed'}.`;
  }
  return undefined;
}

function cautionsOf(specimen: Value, need: Need, trial: Trial): string[] {
  const { encoding, outcome, hookCode } = trial;
  const { doubt, loss, lossCount, bareToken, longInteger } = outcome;
  const isForAnyone = need.role === 'compat';
  const failing =
    doubt?.cause === 'assumed' && new Findings().withinLimits(() => failingReading(specimen, need, trial));
  return [
    loss && `At ${loss.path}${lossCount > 1 ? ` and ${grouped(lossCount - 1)} more` : ''}: ${loss.message}`,
    isForAnyone &&
      bareToken &&
      `${bareToken.message} at ${bareToken.path} is not JSON, and strict readers reject it.${hookCode ? ` A ${hookNoun(encoding)} never sees a float, so replace it first.` : ''}`,
    isForAnyone &&
      longInteger &&
      longInteger.path !== loss?.path &&
      `JavaScript’s JSON.parse rounds the integer at ${longInteger.path}.`,
    failing || (doubt?.cause !== 'stand-in' && doubt?.reason),
    hookCode && doubt?.cause === 'unknown' && 'The function may need another branch for what it holds.',
  ].filter((caution) => typeof caution === 'string');
}

function shortfallOf(need: Need, outcome: Outcome): string | undefined {
  if (isMet(need, outcome)) return undefined;
  if (outcome.doubt?.cause === 'unknown') return 'can’t tell the result';
  if (outcome.verdict === 'unreadable') return 'cannot be read back';
  if (outcome.loss) return `loses data at ${outcome.loss.path}`;
  return need.role === 'compat'
    ? `still writes ${outcome.bareToken?.message}`
    : plural(outcome.changeCount, 'change');
}

interface Subject {
  root: Value;
  /** Other readings of the classes are tried on this. */
  specimen: Value;
  types: readonly CustomType[];
}

export function remedyOf({ root, specimen, types }: Subject, need: Need, trial: Trial): Remedy {
  const { encoding, options, outcome, hookCode } = trial;
  const { runsCode } = encoding.library;
  return {
    encoding: encoding.id,
    settings: Object.fromEntries(changedSettings(encoding.libraryOptions, options)),
    arguments: keywordArguments(encoding.libraryOptions ?? {}, options),
    hook: hookCode && hookNoun(encoding),
    verdict: outcome.verdict,
    doubt: outcome.doubt,
    changeCount: outcome.changeCount,
    danger:
      need.role === 'exact' && runsCode
        ? `Its reader ${runsCode}: use it only on text that you trust.`
        : undefined,
    cautions: cautionsOf(specimen, need, trial),
    shortfall: shortfallOf(need, outcome),
    language: encoding.library.language,
    code: hookCode ?? callCode(root, need, trial, types),
    text: previewOf(root, trial),
  };
}
