import type { Span } from '../value/model.ts';
import type { ReadStep } from '../value/steps.ts';
import type { Layer, UnwrapOptions } from './layer.ts';
import { MOST_LAYERS } from './limits.ts';
import { openBytes } from './open-bytes.ts';
import type { Rewritten, Wrapper } from './wrapper.ts';

const JSON_OPENING = /^[\s[]*\{\s*"[^"]*"\s*:/;
const OPENING =
  /^(?:\{\s*(?:["'}#]|\/[/*]|[\w$]+\s*:\s)|\[\s*(?:[[{"'\]]|\/[/*]|(?:-?\d[\d.eE+-]*|true|false|null|NaN|-?Infinity|True|False|None)\s*[,\]]))/;

/** Tells a wrapped document from a string that merely starts with a bracket, such as `[1] see below`. */
function looksLikeDocument(text: string): boolean {
  const body = text.trim();
  const head = body.slice(0, 1000);
  return JSON_OPENING.test(head) || (OPENING.test(head) && /[\]}]/.test(body.slice(-1)));
}

function isConvincing(inner: Layer, { isCertain, isString }: Rewritten): boolean {
  if (inner.steps[0]?.stage === 'compression') return true;
  // A sentence that quotes some JSON is a string in its own right.
  if (isString && inner.steps.some((step) => step.stage === 'wrapper' && step.guess)) return false;
  return (
    looksLikeDocument(inner.text) || (isCertain === true && inner.findings.length === 0 && inner.text !== '')
  );
}

/** Keeps the offsets and lines of what follows. */
const blanked = (text: string): string => text.replace(/[^\n\r]+/g, (line) => ' '.repeat(line.length));

function blankedAround(text: string, parts: readonly Span[]): string {
  return parts
    .map(
      ({ start, end }, index) =>
        blanked(text.slice(parts[index - 1]?.end ?? 0, start)) + text.slice(start, end),
    )
    .join('');
}

/**
 * Takes off every wrapper around a text, outermost first. One that rewrites the text comes off only when a
 * document turns out to be inside. May throw a `LimitError`.
 */
export function peel(layer: Layer, wrappers: readonly Wrapper[], options: UnwrapOptions, depth = 0): Layer {
  const body = layer.text.trimStart();
  const offset = layer.text.length - body.length;
  const peelNext = (inner: Layer): Layer => peel(inner, wrappers, options, depth + 1);

  for (const wrapper of depth < MOST_LAYERS ? wrappers : []) {
    const found = 'find' in wrapper ? wrapper.find(body) : wrapper.decode(body.trimEnd());
    if (!found) continue;
    const step: ReadStep = { stage: 'wrapper', id: wrapper.id, label: wrapper.label, reason: found.reason };
    if ('content' in found) {
      const { content } = found;
      const inner = peelNext(
        typeof content === 'string'
          ? { text: content, steps: [], findings: [] }
          : openBytes(content, options),
      );
      if (!isConvincing(inner, found)) return layer;
      const findings = [
        ...layer.findings.map((outer) => ({ ...outer, start: 0, end: 0 })),
        ...inner.findings,
      ];
      return { ...inner, steps: [...layer.steps, step, ...inner.steps], findings, isRewritten: true };
    }
    const { parts, guess, loss } = found;
    const text = blanked(layer.text.slice(0, offset)) + blankedAround(body, parts);
    const findings = layer.findings.map((finding) =>
      finding.end > text.length ? { ...finding, start: text.length, end: text.length } : finding,
    );
    const start = offset + parts[0].start;
    if (loss) findings.push({ severity: 'warning', code: 'left-out', message: loss, start, end: start });
    return peelNext({ ...layer, text, steps: [...layer.steps, guess ? { ...step, guess } : step], findings });
  }
  return layer;
}
