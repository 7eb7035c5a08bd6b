import { openInput } from '../../src/codec/read/unwrap-input.ts';
import type { Value } from '../../src/codec/value/model.ts';
import type { Address } from '../../src/codec/value/paths.ts';
import { hasItems } from '../../src/codec/value/walk.ts';
import { HEAD_LENGTH } from '../limits.ts';
import type { Output } from '../output/output.ts';
import { PANES } from '../panes.ts';
import type { AnalysisRequest, Early, InputRequest, TextWindow } from '../protocol.ts';
import { Session } from '../session.ts';
import { headWindow } from '../windows.ts';
import { closeHead } from './close-head.ts';

/** The last bytes of a head can be part of a character, so a few characters are given up. */
const RAGGED_END = 4;

function headText({ content = '', options }: InputRequest): string {
  const { text } = openInput(content, options);
  return text.slice(0, Math.max(0, Math.min(text.length - RAGGED_END, HEAD_LENGTH)));
}

function lastAddress(root: Value): Address {
  const address: Address = [];
  let value = root;
  while (hasItems(value) && value.items.length > 0) {
    address.push(value.items.length - 1);
    value = value.items[value.items.length - 1];
  }
  return address;
}

/** The text before the last value, which the cut may have harmed, and the brackets that only the cut closed. */
function trustedStart(output: Output): TextWindow | undefined {
  const end = output.spanOf(lastAddress(output.value))?.start;
  return end ? headWindow(output.text, Math.min(end, HEAD_LENGTH)) : undefined;
}

/**
 * What the panes are likely to start with, from a request that holds only the head of each input. The head is
 * closed and then read and written like any document, so every syntax, wrapper and option applies.
 */
export function glance(request: AnalysisRequest): Early {
  const head = headText(request.input);
  const inputs = {
    input: headWindow(head, head.length),
    other: request.other && headWindow(headText(request.other), HEAD_LENGTH),
  };
  const content = request.other ? undefined : closeHead(head);
  if (content === undefined) return { inputs, outputs: {} };

  const session = new Session();
  const report = session.analyse({ ...request, input: { ...request.input, content } });
  if (report.input.state !== 'good') return { inputs, outputs: {} };
  const outputs: Early['outputs'] = {};
  for (const pane of PANES) {
    const output = session.outputs?.[pane];
    const window = output?.isShown ? trustedStart(output) : undefined;
    if (output && window) outputs[pane] = { encoding: output.encoding.id, window };
  }
  const { syntax, encoding } = report.input;
  return { inputs, outputs, reading: { syntax, encoding, needsNoTags: report.needsNoTags } };
}
