import { compile, JSONPathError } from 'json-p3';
import { describeArgument, valueFault } from '../value/arguments.ts';
import { NOWHERE } from '../value/build.ts';
import { dereference } from '../value/members.ts';
import type { Value } from '../value/model.ts';
import { Findings, type Problem } from '../value/problems.ts';
import { Sources } from '../value/sources.ts';
import { shorten } from '../value/strings.ts';
import { pathOfMatch, type Match } from './matches.ts';
import { Selection } from './select.ts';

export interface QueryResult {
  /** In the order that RFC 9535 gives, with an object's members as they were written. */
  matches: { path: string; value: Value }[];
  /** Placed in the query's own text. */
  problems: Problem[];
}

const ADVICE = 'A query looks like $.rows[*].id, $..name or $.rows[?@.total > 100].';

/** Gives nothing, and an error, for a query that is not valid or that passes a limit. */
export function findMatches(root: Value, path: string, findings: Findings): Match[] | undefined {
  try {
    return findings.withinLimits(() => new Selection(root).run(compile(path)));
  } catch (error) {
    if (!(error instanceof JSONPathError)) throw error;
    const start = Math.max(0, Math.min(error.token.index, path.length - 1));
    // The library's message ends with an excerpt and an offset, which the span says better.
    const reason = error.message.replace(/ \('[^]*':-?\d+\)$/, '');
    findings.error('bad-query', `This is not valid JSONPath: ${shorten(reason, 120)}. ${ADVICE}`, {
      start,
      end: start + 1,
    });
    return undefined;
  }
}

/** Finds values by RFC 9535 JSONPath. A bad query gives problems and never throws. */
export function query(value: Value, path: string): QueryResult {
  const findings = new Findings();
  const isText = typeof path === 'string';
  const fault = isText
    ? valueFault(value)
    : `Expected a query as a string, but found ${describeArgument(path)}.`;
  if (fault) findings.error('bad-input', fault, NOWHERE);
  const matches = (fault ? undefined : findMatches(value, path, findings)) ?? [];
  const sources = new Sources(isText ? path : '');
  return {
    matches: matches.map((match) => ({ path: pathOfMatch(match), value: dereference(match.value) })),
    problems: findings.all.map((finding) => sources.place(finding)),
  };
}
