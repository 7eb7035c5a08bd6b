import { reportRecovery, setAside } from '../../syntax/brackets/document.ts';
import { EXTENSIONS } from '../../syntax/json/dialects.ts';
import { readOnce, recoverJson, type Recovery } from '../../syntax/json/parse.ts';
import { json, jsonc } from '../../syntax/json/syntaxes.ts';
import { isForeign, type Repair } from '../../syntax/scanning/repairs.ts';
import { Findings } from '../../value/problems.ts';
import { SAMPLE_LENGTH } from '../limits.ts';
import { attempt, faultsIn, isClean, newContext, type Candidate, type Job } from './candidate.ts';
import { isMarkup, isNotData } from './not-data.ts';

const DAMAGED = 'it is closest to JSON, though it has errors';

const countFaults = (repairs: readonly Repair[]): number =>
  repairs.reduce((sum, repair) => sum + faultsIn(repair), 0);

export function startsAsAnotherSyntax(text: string): boolean {
  const foreignIn = (parse: typeof recoverJson): number =>
    new Findings().withinLimits(() => parse(text.slice(0, SAMPLE_LENGTH), 'jsonc'))?.repairs.filter(isForeign)
      .length ?? 0;
  // A sample is cut short, so mending it searches long for a lost bracket. Plain JSON is spared that.
  return foreignIn(readOnce) > 0 && foreignIn(recoverJson) > 2;
}

/** One parse as JSONC also answers for JSON: the text is JSON if it uses nothing that JSONC adds. */
export function jsonCandidate(job: Job): Candidate {
  const { text } = job;
  const context = newContext(job);
  const recovery: Recovery | undefined = job.parsed
    ? { value: job.parsed, repairs: [], extensions: new Set() }
    : context.findings.withinLimits(() => recoverJson(text, 'jsonc', job.onProgress));
  const extras = [...(recovery?.extensions ?? [])].map((extension) => EXTENSIONS[extension]);
  const asJson: Candidate = {
    syntax: extras.length > 0 ? jsonc : json,
    context,
    value: recovery && reportRecovery(recovery, context.findings),
    sign: context.findings.errorCount > 0 ? DAMAGED : 'it is valid JSON',
    // Lenient syntaxes would accept a lost comma or bracket in silence, so plain damage settles the matter.
    weight: recovery && !recovery.repairs.some(isForeign) ? 'conclusive' : 'default',
    faults: recovery ? countFaults(recovery.repairs) : 1,
  };
  if (extras.length > 0)
    asJson.sign = `it is JSON with ${new Intl.ListFormat('en-GB').format(extras)}, which strict JSON forbids`;
  const language = recovery?.repairs.find((repair) => repair.language)?.language;
  if (recovery && language) {
    // What that language writes on purpose is no fault of this reading.
    const damage = recovery.repairs.filter(
      (repair) => repair.code === 'stray-text' || !(repair.language || isForeign(repair)),
    );
    const sign = `it is written as ${language} does, and JSON is the nearest syntax`;
    const weight = recovery.repairs.some(isForeign) || damage.length > 0 ? 'named' : 'conclusive';
    return { ...asJson, sign, weight, faults: countFaults(damage) };
  }
  const isInDoubt = asJson.weight === 'default' && !isClean(asJson);
  if (isInDoubt && (isMarkup(text) || isNotData(text, recovery?.repairs ?? [])))
    asJson.objection = 'it sees only markup or stray words';
  if (extras.length !== 1 || extras[0] !== EXTENSIONS.trailingCommas) return asJson;

  // A trailing comma alone is more often a slip than a sign of JSONC, so it is pointed out with its fix.
  const isSound = isClean(asJson);
  const asJsonc = setAside(asJson, text, () => ({ ...asJson, value: recoverJson(text, 'jsonc').value }));
  if (recovery) recovery.value = undefined;
  const strict = attempt(json, job);
  if (!isSound) return { ...asJson, ...strict, sign: DAMAGED };
  strict.value = undefined;
  for (const finding of strict.context.findings.all)
    context.findings.add({ ...finding, severity: 'warning' });
  return asJsonc();
}
