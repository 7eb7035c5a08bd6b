import type { Span } from '../../value/model.ts';
import { PREAMBLE_LENGTH } from '../limits.ts';
import type { Surrounded } from '../wrapper.ts';

const THOUGHT = '(?:think|thinking|thought|reasoning|reflection|scratchpad|analysis)';
/** Some chat templates send the opening tag themselves, so that a reply has only the closing one. */
const THOUGHT_OPENING = new RegExp(
  `^(?:<${THOUGHT}>|\\[THINK\\])|^(?![[{"'(<])(?:[^]*\\n)?[^\\n"']*</think>`,
  'i',
);
const THOUGHT_END = new RegExp(`</${THOUGHT}>|\\[/THINK\\]`, 'i');

/** What a language model answered after its reasoning. */
export function afterReasoning(text: string): Surrounded | undefined {
  const head = text.slice(0, PREAMBLE_LENGTH);
  const end = /<\/?th|^[<[]/i.test(head) && THOUGHT_OPENING.test(head) ? THOUGHT_END.exec(text) : null;
  const start = end ? end.index + end[0].length : text.length;
  if (text.slice(start).trim() === '') return undefined;
  return {
    parts: [{ start, end: text.length }],
    reason: "A model's reasoning comes before its answer.",
    loss: "Left out the model's reasoning.",
    lost: [{ start: 0, end: start }],
  };
}

const CALL =
  '(?:tool_calls?|tool_use|tool_response|tool_result|function_?calls?|json|answer|output|result|response)';
const OPENING = new RegExp(
  String.raw`(?:<${CALL}>|<function=[\w.-]+>|\[TOOL_CALLS\]|<\|(?:python_tag|tool_call|message)\|>)\s*(?=[[{]|\x60{3})`,
  'gi',
);
const CLOSING = new RegExp(
  String.raw`(?<=[\]}\x60]\s{0,20})(?:</(?:${CALL}|function|s)>|<\|/?\w+\|>|<tool_call>)(?![^\n"<]*"\s*[,:\]}])`,
  'gi',
);
const MARKERS = new RegExp(String.raw`</?${CALL}>|</(?:function|s)>|\[TOOL_CALLS\]|<\|/?\w+\|>`, 'gi');

/** The JSON in each tool call's tags. Several calls are a list. */
export function toolCalls(text: string): Surrounded | undefined {
  const head = text.slice(0, PREAMBLE_LENGTH);
  const first = /^(?:\[(?!TOOL)|[{"'(])/.test(head) ? -1 : head.search(OPENING);
  // After a quote or a bracket, the tag may be inside a document, and after another tag it is XML's.
  if (first < 0 || /[{=]|^<(?!\|)|["'][^\n"' ]*$/.test(head.slice(0, first))) return undefined;
  const parts: Span[] = [];
  const [opening, closing] = [new RegExp(OPENING), new RegExp(CLOSING)];
  while (opening.test(text)) {
    const start = (closing.lastIndex = opening.lastIndex);
    opening.lastIndex = closing.exec(text)?.index ?? text.length;
    parts.push({ start, end: opening.lastIndex });
  }
  const lost = [...parts, { start: text.length }]
    .map(({ start }, index) => ({ start: parts[index - 1]?.end ?? 0, end: start }))
    .filter(({ start, end }) => text.slice(start, end).replace(MARKERS, '').trim() !== '');
  return {
    parts,
    reason: "The JSON is inside the tags of a model's tool call or answer.",
    isSeries: parts.length > 1,
    lost,
    ...(lost.length > 0 && { loss: 'Left out the text around the tagged JSON.' }),
  };
}
