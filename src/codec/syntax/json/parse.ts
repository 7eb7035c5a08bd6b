import type { Span, Value } from '../../value/model.ts';
import type { Findings } from '../../value/problems.ts';
import { transform } from '../../value/walk.ts';
import { recover, reportRecovery, type Recovered } from '../brackets/document.ts';
import { readMending } from '../mending/mend.ts';
import { recoverPrinted } from '../printed/recover.ts';
import { skipSpace } from '../scanning/characters.ts';
import type { DialectId, Extension } from './dialects.ts';
import { JsonGrammar, readJsonDocument } from './grammar.ts';
import { rememberInventory } from './inventory.ts';
import { JsonScanner } from './scanner.ts';
import { parseValidJson, StrictParser } from './strict-parser.ts';

export interface Recovery extends Recovered {
  /** What the text uses that the dialect allows and strict JSON does not. */
  extensions: Set<Extension>;
}

/** Recovers from each fault where it is met, and looks for no better explanation. */
export function readOnce(
  text: string,
  dialect: DialectId,
  onProgress?: (fraction: number) => void,
): Recovery {
  const strict = new StrictParser(text, onProgress);
  const valid = strict.valueAt(0);
  if (valid && skipSpace(text, valid.end) === text.length) {
    rememberInventory(valid, strict.inventory);
    return { value: valid, repairs: [], extensions: new Set() };
  }

  const recovered = recover(
    (followsIndentation) => new JsonGrammar(new JsonScanner(text, dialect), strict, followsIndentation),
    readJsonDocument,
  );
  return {
    value: recovered.value,
    repairs: recovered.repairs,
    extensions: recovered.dialect.scanner.extensions,
  };
}

/** Reads a text as best it can, and says where it departs from JSON. May throw a `LimitError`. */
export function recoverJson(
  text: string,
  dialect: DialectId,
  onProgress?: (fraction: number) => void,
): Recovery {
  const asJson = readMending(text, 'json', (version) => readOnce(version, dialect, onProgress));
  const { value, repairs, extensions } = asJson;
  // What JSONC takes for a comment may be Ruby's #<Object>.
  const isOneSlip = repairs.length === 1 && repairs[0].rulesOutOthers && !extensions.has('hashComments');
  const isJson = value && (repairs.length === 0 || isOneSlip);
  const printed = isJson || dialect === 'json5' ? undefined : recoverPrinted(text);
  return printed ? { ...printed, extensions: new Set() } : asJson;
}

/** Reads a document, reporting and recovering from its errors. May throw a `LimitError`. */
export function parseJson(
  text: string,
  context: { findings: Findings; onProgress?: (fraction: number) => void },
  dialect: DialectId = 'json',
): Value | undefined {
  return reportRecovery(recoverJson(text, dialect, context.onProgress), context.findings);
}

function parseWithNan(text: string): Value | undefined {
  const { value, repairs } = recoverJson(text, 'jsonl');
  return repairs.length === 0 ? value : undefined;
}

/**
 * Reads JSON that is held in a string. Every node gets the span `at`, since offsets in the string's content
 * are not offsets in the document. Gives nothing for invalid JSON, and may throw a `LimitError`.
 */
export function parseEmbeddedJson(text: string, at: Span, allowsNan = false): Value | undefined {
  const value = parseValidJson(text) ?? (allowsNan ? parseWithNan(text) : undefined);
  return value && transform(value, (node) => Object.assign(node, { start: at.start, end: at.end }));
}
