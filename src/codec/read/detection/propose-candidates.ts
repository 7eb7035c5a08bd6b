import { JSON_WORD, sampleOf } from '../../syntax/code-signs.ts';
import { asSign } from '../../syntax/evidence.ts';
import { javascript } from '../../syntax/javascript/javascript.ts';
import { signsOfLines } from '../../syntax/json/lines.ts';
import { json, json5, jsonl } from '../../syntax/json/syntaxes.ts';
import { mongoShell } from '../../syntax/mongo-shell/mongo-shell.ts';
import { python } from '../../syntax/python/python.ts';
import type { Syntax } from '../../syntax/syntax.ts';
import { yaml } from '../../syntax/yaml/yaml.ts';
import { LARGE_TEXT_LENGTH, MOST_RIVALS_WHEN_LARGE, SAMPLE_LENGTH } from '../limits.ts';
import { SYNTAXES } from '../registry.ts';
import { candidate, isClean, type Candidate, type Job } from './candidate.ts';
import { jsonCandidate, startsAsAnotherSyntax } from './json-candidate.ts';
import { isMarkup, refusal } from './not-data.ts';
import { otherFormatOf } from './other-formats.ts';

const TUPLE_OR_SET = /\(|\{\s*(?:""|-?\d[\d.]*)\s*[,}]/;

/** The readings of a text, likeliest first. Each is parsed only when it is asked for. */
export function* proposeCandidates(job: Job, chosen: Syntax | undefined): Generator<Candidate> {
  if (chosen) return yield candidate(chosen, job, 'this syntax was chosen', 'conclusive');
  const format = otherFormatOf(job.text);
  if (format) yield refusal(format, job);
  const signOfLines = job.isSeries ? 'what is left is one record after another' : signsOfLines(job.text);
  if (signOfLines !== undefined) return yield* lineByLine(job, signOfLines);
  const rivalsFirst =
    job.text.length > LARGE_TEXT_LENGTH && (opensAsScript(job.text) || startsAsAnotherSyntax(job.text));
  if (rivalsFirst) yield* rivalsOfJson(job);
  const asJson = jsonCandidate(job);
  // What a console prints, such as `... 40 more items`, can pass for plain damage, and so can a tuple or a set.
  if (asJson.weight === 'conclusive' && !isClean(asJson)) {
    const rivals = TUPLE_OR_SET.test(sampleOf(job.text)) ? [javascript, python] : [javascript];
    yield* [...bySigns(rivals, job)].filter(isClean);
  }
  yield* withClaims(asJson, job);
  if (!rivalsFirst) yield* rivalsOfJson(job);
}

/** To JSON, the words before a script's first bracket are one fault, however much they tell. */
const opensAsScript = (text: string): boolean =>
  /^\s*[a-z/]/.test(text) && javascript.signs?.(text) !== undefined;

function* bySigns(syntaxes: readonly Syntax[], job: Job): Generator<Candidate> {
  for (const syntax of syntaxes) {
    const found = syntax.signs?.(job.text);
    if (found === undefined) continue;
    const { reason, weight } = asSign(found);
    yield candidate(syntax, job, reason, weight);
  }
}

/** A shell or a Python loop also prints one document a line, which JSON Lines reads only with errors. */
function* lineByLine(job: Job, sign: string): Generator<Candidate> {
  yield candidate(jsonl, job, sign, 'default');
  for (const rival of bySigns([javascript, python, mongoShell], job)) {
    if (rival.syntax === python && (!isClean(rival) || JSON_WORD.test(sampleOf(job.text))))
      rival.objection = 'its signs can be a mere slip on one line of a log';
    yield rival;
  }
}

function* rivalsOfJson(job: Job): Generator<Candidate> {
  const { text } = job;
  // JSON5 would read most of Python's single-quoted data too, but not its escapes.
  const first = /[[,:] ?(?:true|false|null)\s*[,\]}]/.test(text.slice(0, SAMPLE_LENGTH)) ? json5 : python;
  const order = [...new Set([yaml, javascript, first, ...SYNTAXES])].filter((syntax) => syntax !== jsonl);
  let triesLeft = text.length > LARGE_TEXT_LENGTH ? MOST_RIVALS_WHEN_LARGE : Infinity;
  let isYaml = false;
  for (const rival of bySigns(order, job)) {
    // YAML's unquoted text can hold any language's signs.
    if (isYaml && rival.faults > 0) rival.doubt ??= 'the text is laid out as YAML is';
    isYaml ||= rival.syntax === yaml;
    if (rival.syntax === json5 && isClean(rival)) return yield* withClaims(rival, job);
    const isUnread = rival.faults > 0 || rival.value?.kind === 'opaque';
    yield isUnread && isMarkup(text) ? { ...rival, objection: 'the text is markup' } : rival;
    if (--triesLeft === 0) return;
  }
}

/** A clean reading as JSON, JSONC or JSON5, after those of the syntaxes that claim it as one of their texts. */
function* withClaims(base: Candidate, job: Job): Generator<Candidate> {
  const { value, context } = base;
  for (const syntax of isClean(base) ? SYNTAXES : []) {
    const claim = value && context.findings.withinLimits(() => syntax.claims?.(value, context));
    if (claim === undefined) continue;
    const claimant = candidate(syntax, job, claim, base.syntax === json5 ? 'own' : 'conclusive');
    if (base.syntax === json || isClean(claimant) || syntax.signs?.(job.text) !== undefined)
      return yield* [claimant, { ...base, objection: `${syntax.label} claims it` }];
    yield { ...claimant, objection: `it has errors, and ${base.syntax.label} has none` };
  }
  yield base;
}
