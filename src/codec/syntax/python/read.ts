import { LimitError } from '../../value/limits.ts';
import type { Value } from '../../value/model.ts';
import { Findings } from '../../value/problems.ts';
import { SYNTAX_LIMITS } from '../limits.ts';
import { parsePython } from './grammar.ts';
import { doubtsOf, type Attempt } from './program/attempt.ts';
import { programReader } from './program/late-reader.ts';
import { hasStatements } from './program/signs.ts';

/** What no repr has, and gives something else than its parts as they are written: a set has an order of its own. */
const CONVERSION =
  /\b(?:list|tuple)\((?:\{|set\()|\b(?:frozen)?set\([[(]|^\w+ = [^]*?\{(?:-?\d+|'[^'\n]*'|"[^"\n]*"), |\.array\(\[?(?:range|np\.array)\(/;

function tryAsProgram(text: string, printed: Attempt): Attempt | undefined {
  const hasSigns = hasStatements(text);
  if (!hasSigns && text.length > SYNTAX_LIMITS.loneExpression) return undefined;
  const converts = CONVERSION.test(text);
  if (!hasSigns && !converts && doubtsOf(printed) === 0 && !printed.findings.hasOpenClasses) return undefined;
  return programReader.get().asProgram(text, printed, { hasSigns, converts });
}

/** Reads printed data, or else a short program. May throw a `LimitError`. */
export function readPython(
  text: string,
  findings: Findings,
  onProgress?: (fraction: number) => void,
): Value | undefined {
  const printed: Attempt = { value: undefined, findings: new Findings() };
  printed.value = parsePython(text, printed.findings, onProgress);
  let best = printed;
  try {
    best = tryAsProgram(text, printed) ?? printed;
  } catch (error) {
    // Data may nest deeper than an expression can.
    if (!(error instanceof LimitError && error.limit === 'nesting') || hasStatements(text)) throw error;
  }
  findings.absorb(best.findings);
  return best.value;
}
