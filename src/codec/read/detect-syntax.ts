import { JSON_WORD, sampleOf } from '../syntax/calls/signs.ts';
import { EXTENSIONS } from '../syntax/json/dialects.ts';
import { recoverJson, reportRecovery, type Recovery } from '../syntax/json/parse.ts';
import { isForeign } from '../syntax/json/repairs.ts';
import { json, jsonc, jsonl } from '../syntax/json/syntaxes.ts';
import { Findings } from '../value/problems.ts';
import { attempt, isClean, newContext, type Attempt, type Job } from './candidate.ts';
import { isMarkup, isNotData, reportNotData } from './not-data.ts';
import { SYNTAXES } from './registry.ts';

export interface Detected extends Attempt {
  /** A whole sentence. Absent when the text is no document at all. */
  reason?: string;
  guess?: boolean;
}

/** Past this length only the likeliest syntaxes are tried, and a sample decides whether JSON is among them. */
const LARGE = 1 << 18;
const SAMPLE = 1 << 12;
const TRIES_WHEN_LARGE = 2;

const CLOSEST_TO_JSON = 'It is closest to JSON, though it has errors.';

const because = (phrase: string): string => `${phrase[0].toUpperCase()}${phrase.slice(1)}.`;

/** One parse as JSONC also answers for JSON: the text is JSON if it uses nothing that JSONC adds. */
function readAsJson(job: Job): Detected & { recovery: Recovery | undefined } {
  const context = newContext(job);
  const recovery = context.findings.withinLimits(() => recoverJson(job.text, 'jsonc', job.onProgress));
  const value = recovery && reportRecovery(recovery, context.findings);
  const extras = [...(recovery?.extensions ?? [])].map((extension) => EXTENSIONS[extension]);
  const reason =
    extras.length > 0
      ? `It is JSON with ${new Intl.ListFormat('en-GB').format(extras)}, which strict JSON forbids.`
      : context.findings.errorCount > 0
        ? CLOSEST_TO_JSON
        : 'It is valid JSON.';
  return { syntax: extras.length > 0 ? jsonc : json, context, value, reason, recovery };
}

/** A trailing comma alone is more often a slip than a sign of JSONC, so it is pointed out with its fix. */
function pointOutTrailingCommas(asJsonc: Detected, job: Job): Detected {
  const strict = attempt(json, job);
  if (!isClean(asJsonc)) return { ...strict, reason: CLOSEST_TO_JSON };
  for (const finding of strict.context.findings.all)
    asJsonc.context.findings.add({ ...finding, severity: 'warning' });
  return asJsonc;
}

/** Lets a syntax whose texts are also JSON, JSONC or JSON5 take the document. */
function settleClaims(asJson: Detected, job: Job): Detected {
  const { value, context } = asJson;
  for (const syntax of SYNTAXES) {
    const claim = value && context.findings.withinLimits(() => syntax.claims?.(value, context));
    if (claim === undefined) continue;
    const claimed = attempt(syntax, job);
    const isSure = asJson.syntax === json || isClean(claimed) || syntax.signs?.(job.text) !== undefined;
    if (isSure) return { ...claimed, reason: because(claim) };
  }
  return asJson;
}

function startsAsAnotherSyntax(text: string): boolean {
  const sample = new Findings().withinLimits(() => recoverJson(text.slice(0, SAMPLE), 'jsonc'));
  return (sample?.repairs.filter(isForeign).length ?? 0) > 2;
}

/** Tries each syntax that sees its signs, up to the first that reads the text without an error. */
function tryOthers(job: Job): Detected[] {
  // JSON5 would read most of Python's single-quoted data too, but not its escapes.
  const favourite = /[[,:] ?(?:true|false|null)\s*[,\]}]/.test(job.text.slice(0, SAMPLE))
    ? 'json5'
    : 'python';
  const order = SYNTAXES.filter((syntax) => syntax !== jsonl).sort(
    (left, right) => Number(right.id === favourite) - Number(left.id === favourite),
  );
  const tried: Detected[] = [];
  for (const syntax of order) {
    const sign = syntax.signs?.(job.text);
    if (sign === undefined) continue;
    const result = attempt(syntax, job);
    if (isClean(result)) {
      const found = { ...result, reason: because(sign) };
      return [syntax.id === 'json5' ? settleClaims(found, job) : found];
    }
    tried.push({
      ...result,
      reason: because(`${sign}, and no syntax reads it with fewer errors`),
      guess: true,
    });
    if (job.text.length > LARGE && tried.length === TRIES_WHEN_LARGE) break;
  }
  return tried;
}

/** Errors in what a document refers to, which say nothing against the syntax that read it. */
const UNRESOLVED = new Set(['missing-import', 'missing-base', 'unknown-variable', 'cycle']);

/** A syntax that got as far as a limit was reading the text well. */
function faultsOf({ value, context: { findings } }: Attempt): number {
  if (!value && !findings.all.some(({ code }) => code === 'limit')) return Infinity;
  let faults = 0;
  for (const { severity, code, fix } of findings.all) {
    if (severity !== 'error' || UNRESOLVED.has(code)) continue;
    // One such error stands for every value that the syntax could not read.
    faults += code === 'bare-text' ? (fix?.edits.length ?? 1) : 1;
  }
  return faults;
}

const hasBareText = ({ context }: Attempt): boolean =>
  context.findings.all.some(({ code }) => code === 'bare-text');

/** A shell or a Python loop also prints one document a line, which JSON Lines reads only with errors. */
function readAsLines(job: Job, sign: string): Detected {
  const asLines = { ...attempt(jsonl, job), reason: because(sign) };
  if (isClean(asLines)) return asLines;
  for (const syntax of SYNTAXES.filter(({ id }) => id === 'python' || id === 'mongo-shell')) {
    const ownSign = syntax.signs?.(job.text);
    if (ownSign === undefined) continue;
    const result = { ...attempt(syntax, job), reason: because(ownSign) };
    // The bar is higher for Python, whose signs can be a mere slip on one line of a log.
    if (
      syntax.id === 'python'
        ? isClean(result) && !JSON_WORD.test(sampleOf(job.text))
        : faultsOf(result) < faultsOf(asLines)
    )
      return result;
  }
  return asLines;
}

/** Reads the text in the syntax that suits it best. */
export function detectSyntax(job: Job): Detected {
  const { text } = job;
  const lines = jsonl.signs?.(text);
  if (lines !== undefined) return readAsLines(job, lines);

  let others = text.length > LARGE && startsAsAnotherSyntax(text) ? tryOthers(job) : undefined;
  if (others?.some(isClean)) return others[0];

  const { recovery, ...lenient } = readAsJson(job);
  const onlyCommas = recovery?.extensions.size === 1 && recovery.extensions.has('trailingCommas');
  const asJson = onlyCommas ? pointOutTrailingCommas(lenient, job) : lenient;
  if (isClean(asJson)) return settleClaims(asJson, job);
  // Lenient syntaxes would accept a lost comma or bracket in silence, so plain damage is never offered to them.
  if (recovery && !recovery.repairs.some(isForeign)) return asJson;

  others ??= tryOthers(job);
  const [rival] = others.toSorted(
    (left, right) =>
      faultsOf(left) - faultsOf(right) || Number(hasBareText(left)) - Number(hasBareText(right)),
  );
  const rivalFaults = rival ? faultsOf(rival) : Infinity;
  if (rivalFaults === 0) return rival;
  if (!isMarkup(text)) {
    // Where JSON sees only stray words, a syntax that saw its own signs has more to say.
    const jsonFaults = !recovery ? 1 : isNotData(text, recovery.repairs) ? Infinity : recovery.repairs.length;
    if (rivalFaults < jsonFaults) return rival;
    if (jsonFaults < Infinity) return asJson;
  }
  const context = newContext(job);
  reportNotData(text, context.findings);
  return { syntax: json, context, value: undefined };
}
