import type { Span } from '../value/model.ts';
import { MOST_LAYERS, type Layer, type UnwrapOptions, type UnwrapStep } from './layer.ts';
import { openBytes } from './open-bytes.ts';
import { REWRITINGS, type Content, type LiteralReader } from './rewritings.ts';
import { SURROUNDINGS } from './scripts.ts';

export interface Peeled extends Layer {
  /** Whether offsets in the text are still offsets in the text that was given. */
  inPlace: boolean;
}

const JSON_OPENING = /^[\s[]*\{\s*"[^"]*"\s*:/;
const OPENING =
  /^(?:\{\s*(?:["'}#]|\/[/*]|[\w$]+\s*:\s)|\[\s*(?:[[{"'\]]|\/[/*]|(?:-?\d[\d.eE+-]*|true|false|null|NaN|-?Infinity|True|False|None)\s*[,\]]))/;

/** Tells a wrapped document from a string that merely starts with a bracket, such as `[1] see below`. */
function looksLikeDocument(text: string): boolean {
  const body = text.trim();
  const head = body.slice(0, 1000);
  return JSON_OPENING.test(head) || (OPENING.test(head) && /[\]}]/.test(body.slice(-1)));
}

function isConvincing(inner: Peeled, { isCertain }: Content, id: string): boolean {
  if (inner.steps[0]?.stage === 'compression') return true;
  // A sentence that quotes some JSON is a string in its own right.
  if (id.endsWith('-string') && inner.steps.some((step) => step.stage === 'wrapper' && step.guess))
    return false;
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
export function peel(layer: Layer, options: UnwrapOptions, readLiteral: LiteralReader, depth = 0): Peeled {
  const { text } = layer;
  const body = text.trimStart();
  const offset = text.length - body.length;
  const isWanted = ({ id }: { id: string }): boolean =>
    depth < MOST_LAYERS && !options.keepWrappers?.includes(id);

  for (const { id, label, open } of REWRITINGS.filter(isWanted)) {
    const opened = open(body.trimEnd(), readLiteral);
    if (!opened) continue;
    const { content, reason } = opened;
    const within =
      typeof content === 'string' ? { text: content, steps: [], findings: [] } : openBytes(content, options);
    const inner = peel(within, options, readLiteral, depth + 1);
    if (!isConvincing(inner, opened, id)) return { ...layer, inPlace: true };
    const steps: UnwrapStep[] = [...layer.steps, { stage: 'wrapper', id, label, reason }, ...inner.steps];
    const outerFindings = layer.findings.map((finding) => ({ ...finding, start: 0, end: 0 }));
    return { ...inner, steps, findings: [...outerFindings, ...inner.findings], inPlace: false };
  }

  for (const { id, label, find } of SURROUNDINGS.filter(isWanted)) {
    const inside = find(body);
    if (!inside) continue;
    const { parts, reason, guess, loss } = inside;
    const kept = blanked(text.slice(0, offset)) + blankedAround(body, parts);
    const step: UnwrapStep = { stage: 'wrapper', id, label, reason, ...(guess && { guess }) };
    const findings = layer.findings.map((finding) =>
      finding.end > kept.length ? { ...finding, start: kept.length, end: kept.length } : finding,
    );
    if (loss) {
      const start = offset + parts[0].start;
      findings.push({ severity: 'warning', code: 'left-out', message: loss, start, end: start });
    }
    return peel({ text: kept, steps: [...layer.steps, step], findings }, options, readLiteral, depth + 1);
  }
  return { ...layer, inPlace: true };
}
