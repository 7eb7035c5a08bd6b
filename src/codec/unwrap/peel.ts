import type { Span } from '../value/model.ts';
import { MOST_LISTED, type Finding } from '../value/problems.ts';
import type { ReadStep } from '../value/steps.ts';
import { shorten } from '../value/strings.ts';
import { openBytes } from './bytes/open-bytes.ts';
import type { Layer, UnwrapOptions } from './layer.ts';
import { MOST_LAYERS } from './limits.ts';
import type { Rewritten, Surrounded, Wrapper } from './wrapper.ts';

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
  const isPartial = inner.findings.some(({ code }) => code === 'left-out');
  if (isString && (isPartial || inner.steps.some((step) => step.stage === 'wrapper' && step.guess)))
    return false;
  const isText = inner.text !== '' && inner.findings.every(({ code }) => code === 'left-out');
  return looksLikeDocument(inner.text) || (isCertain === true && isText);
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

/** What a wrapper says of the text that it leaves out. `at` is for what has no place of its own. */
function remarksOf(found: Surrounded | Rewritten, body: string, offset: number, at: number): Finding[] {
  const remarks: Finding[] = [];
  const { loss, aside } = found;
  const here = { code: 'left-out', start: at, end: at };
  const lost = (found.lost ?? []).slice(0, MOST_LISTED);
  if (loss && lost.length === 0) remarks.push({ ...here, severity: 'warning', message: loss });
  lost.forEach(({ start, end }, index) => {
    const excerpt = shorten(
      body
        .slice(start, Math.min(end, start + 200))
        .trim()
        .replace(/\s+/g, ' '),
    );
    const place = { ...here, start: offset + start, end: offset + end };
    if (index > 0) remarks.push({ ...place, severity: 'info', message: `Also left out: ${excerpt}` });
    else
      remarks.push({
        ...place,
        severity: 'warning',
        message: `${loss} It starts: ${excerpt}`,
      });
  });
  if (aside) remarks.push({ ...here, severity: 'info', message: aside });
  if ('caveat' in found && found.caveat) remarks.push({ ...here, severity: 'warning', ...found.caveat });
  return remarks;
}

export interface Peeling extends UnwrapOptions {
  wrappers: readonly Wrapper[];
  /** Whether a text has the signs of a format whose lines a loose wrapper would misread. */
  isOwnFormat(text: string): boolean;
}

/**
 * Takes off every wrapper around a text, outermost first. One that rewrites the text comes off only when a
 * document turns out to be inside. May throw a `LimitError`.
 */
export function peel(layer: Layer, peeling: Peeling, depth = 0): Layer {
  const body = layer.text.trimStart();
  const offset = layer.text.length - body.length;

  for (const wrapper of depth < MOST_LAYERS ? peeling.wrappers : []) {
    const found = 'find' in wrapper ? wrapper.find(body) : wrapper.decode(body.trimEnd());
    if (!found || (wrapper.isLoose && peeling.isOwnFormat(layer.text))) continue;
    const step: ReadStep = { stage: 'wrapper', id: wrapper.id, label: wrapper.label, reason: found.reason };
    const { isSeries } = found;
    if ('content' in found) {
      const { content } = found;
      const opened =
        typeof content === 'string'
          ? { text: content, steps: [], findings: [] }
          : openBytes(content, peeling);
      const inner = peel({ ...opened, isSeries }, peeling, depth + 1);
      if (!isConvincing(inner, found)) return layer;
      const findings = [
        ...[...layer.findings, ...remarksOf(found, body, 0, 0)].map((outer) => ({
          ...outer,
          start: 0,
          end: 0,
        })),
        ...inner.findings,
      ];
      return { ...inner, steps: [...layer.steps, step, ...inner.steps], findings, isRewritten: true };
    }
    const { parts, guess } = found;
    // What is reported as left out keeps its place, even after the document.
    const findings = layer.findings.concat(remarksOf(found, body, offset, offset + parts[0].start));
    const tail = layer.text.slice(
      offset + parts[parts.length - 1].end,
      Math.max(0, ...findings.map(({ end }) => end)),
    );
    const text = blanked(layer.text.slice(0, offset)) + blankedAround(body, parts) + blanked(tail);
    const steps = [...layer.steps, guess ? { ...step, guess } : step];
    return peel({ ...layer, text, steps, findings, isSeries }, peeling, depth + 1);
  }
  return layer;
}
