import { decodeTags } from '../encodings/decode.ts';
import { jsonplus } from '../encodings/jsonplus/exact.ts';
import { encodingById } from '../encodings/registry.ts';
import { placeProblems, shareSources } from '../provenance.ts';
import { checkOptions } from '../read/check-options.ts';
import { chooseEncoding } from '../read/choose-encoding.ts';
import { chooseCandidate } from '../read/detection/choose-candidate.ts';
import { proposeCandidates } from '../read/detection/propose-candidates.ts';
import { READ_OPTIONS, unwrapsStrings } from '../read/options.ts';
import { read, type ReadResult } from '../read/read.ts';
import { documentsIn, openInput } from '../read/unwrap-input.ts';
import { rememberInventory } from '../syntax/json/inventory.ts';
import { StrictParser } from '../syntax/json/strict-parser.ts';
import { checkSettings } from '../value/arguments.ts';
import { LIMITS } from '../value/limits.ts';
import { settingsFor } from '../value/options.ts';
import { Findings, isError } from '../value/problems.ts';
import { transformGraph } from '../value/walk.ts';
import { checkLevels, DEEPEST_TAGGED_JSON } from './levels.ts';
import { BOTH_CALLS, defaultEncoding, type LoadsOptions } from './options.ts';
import { claimTag, TaggedTape, tagsOf } from './tagged-tape.ts';

/** The syntaxes that read valid JSON as it is, each with whether it also takes NaN and the infinities. */
const READ_JSON: ReadonlyMap<string, boolean> = new Map(
  Object.entries({ json: false, jsonc: true, json5: true, auto: false }),
);

/**
 * Reads valid JSON whose tags are jsonplus's, or that has none, without making nodes. Gives nothing for any other
 * text, and for a call that has anything wrong with it. May throw a `LimitError`.
 */
export function readAsTape(input: string | Uint8Array, given: LoadsOptions): TaggedTape | undefined {
  const { syntax = 'jsonc', encoding = defaultEncoding(given), numbers = 'as-written' } = given;
  const allowsNonFinite = READ_JSON.get(syntax);
  const options = Object.assign({}, given, { syntax, encoding });
  const misuse = new Findings();
  checkSettings(given, READ_OPTIONS, misuse, BOTH_CALLS);
  if (misuse.errorCount > 0 || allowsNonFinite === undefined || unwrapsStrings(given)) return undefined;
  const checked = checkOptions(options, misuse);
  const hasOtherTags = encoding !== 'jsonplus' && encodingById(encoding)?.decode;
  if (misuse.errorCount > 0 || hasOtherTags) return undefined;

  const [{ text, findings, isUnreadable, isSeries }] = documentsIn(openInput(input, checked), checked);
  if (isUnreadable || findings.some(isError)) return undefined;
  const parser = new StrictParser(text);
  const tape = parser.tape(encoding === 'jsonplus' ? DEEPEST_TAGGED_JSON : LIMITS.nesting, allowsNonFinite);
  if (!tape) return undefined;
  if (parser.deepest > LIMITS.nesting) checkLevels(tape.treeAt(0), 'This value');

  let tags = encoding;
  if (syntax === 'auto' || encoding === 'auto') {
    const parsed = tape.nodeAt(0);
    rememberInventory(parsed, parser.inventory);
    const job = { text, options: settingsFor(READ_OPTIONS, checked), isSeries, parsed };
    if (syntax === 'auto' && chooseCandidate(proposeCandidates(job, undefined))?.winner.value !== parsed)
      return undefined;
    if (encoding === 'auto') tags = chooseEncoding(parsed, encoding).encoding?.id ?? 'none';
    if (tags !== encoding && tags !== 'jsonplus' && tags !== 'none') return undefined;
  }
  return new TaggedTape(
    tape,
    tags === 'jsonplus',
    given.types ?? [],
    numbers === 'as-written' ? undefined : numbers,
  );
}

/** Reads any text into the value model, with all of its problems. */
export function readAsNodes(
  text: string | Uint8Array,
  given: LoadsOptions,
): Pick<ReadResult, 'value' | 'encoding' | 'problems'> {
  const { syntax = 'jsonc', encoding = defaultEncoding(given) } = given;
  const options = settingsFor(READ_OPTIONS, given);
  if (encoding !== 'jsonplus') {
    // A program sees no warning, so it gets no guess at the numbering.
    const reading = read(text, { idNumbering: 'current', ...options, syntax, encoding });
    if (reading.encoding !== 'jsonplus') return reading;
  }
  const { value: json, problems } = read(text, { ...options, syntax, encoding: 'none' });
  if (!json) return { encoding: 'jsonplus', problems };
  const userTags = tagsOf(given.types);
  const claimed = transformGraph(json, (value) => claimTag(value, userTags));
  const findings = new Findings();
  const value = findings.withinLimits(() => decodeTags(claimed, jsonplus, { types: [], findings }));
  if (value) shareSources(json, value);
  return { value, encoding: 'jsonplus', problems: problems.concat(placeProblems(json, findings.all)) };
}
