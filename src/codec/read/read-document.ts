import { decodeTags } from '../encodings/decode.ts';
import { detectEncodings } from '../encodings/detect.ts';
import { requireEncoding } from '../encodings/registry.ts';
import type { ParseContext } from '../syntax/syntax.ts';
import { Findings } from '../value/problems.ts';
import { Sources } from '../value/sources.ts';
import type { Reading, ReadOptions } from './reading.ts';
import { SYNTAXES, syntaxById } from './registry.ts';

/** Takes input all the way to a value. Bad input gives findings and never throws. */
export function readDocument(
  input: string | Uint8Array,
  options: ReadOptions = {},
  onProgress?: (fraction: number) => void,
): Reading {
  const text = typeof input === 'string' ? input : new TextDecoder().decode(input);
  const attempts = [];
  const named = syntaxById(options.syntax ?? 'auto');
  for (const syntax of named
    ? [named]
    : SYNTAXES.filter((each) => each.id === 'json' || each.signs?.(text))) {
    const findings = new Findings();
    const context: ParseContext = {
      options,
      sources: new Sources(text),
      findings,
      trace: [],
      questions: [],
      onProgress,
    };
    attempts.push({ syntax, context, json: findings.withinLimits(() => syntax.parse(text, context)) });
    if (findings.errorCount === 0) break;
  }
  const { syntax, context, json } = attempts[attempts.length - 1];
  const { findings, trace, sources, questions } = context;
  const partial = json !== undefined && findings.errorCount > 0;
  const wanted = options.encoding ?? 'auto';
  const encoding =
    wanted === 'auto'
      ? json && detectEncodings(json).at(0)?.encoding
      : wanted === 'none'
        ? undefined
        : requireEncoding(wanted, findings);
  const customTypes = options.customTypes ?? [];
  const value =
    json && encoding
      ? findings.withinLimits(() => decodeTags(json, encoding, { customTypes, findings, trace }))
      : json;
  return {
    value,
    partial,
    syntax: syntax.id,
    encoding: encoding?.id ?? 'none',
    steps: [],
    inputText: text,
    sources,
    inPlace: true,
    findings: findings.all,
    trace,
    questions,
  };
}
