import { sampleOf } from '../syntax/code-signs.ts';
import { opensAsJavaScript } from '../syntax/javascript/signs.ts';
import { parseEmbeddedJson } from '../syntax/json/parse.ts';
import { parseValidJson } from '../syntax/json/strict-parser.ts';
import { SHELL_QUERY } from '../syntax/mongo-shell/prompts.ts';
import { opensAsProgram } from '../syntax/python/program/signs.ts';
import { yamlSigns } from '../syntax/yaml/signs.ts';
import type { Layer } from '../unwrap/layer.ts';
import { linesOf } from '../unwrap/lines.ts';
import { peel } from '../unwrap/peel.ts';
import { WRAPPERS } from '../unwrap/registry.ts';
import type { Rewritten, Surrounded, Wrapper } from '../unwrap/wrapper.ts';
import { isProgramSession } from '../unwrap/wrappers/console.ts';
import { NOWHERE } from '../value/build.ts';
import { otherFormatOf } from './detection/other-formats.ts';
import { inwards, type DocumentText } from './document-text.ts';
import { SAMPLE_LENGTH } from './limits.ts';
import type { ReadOptions } from './options.ts';
import { STRING_LITERALS } from './string-literals.ts';

/** Whether a script only gives a name to valid JSON, which then keeps its digits and order. */
function namesJson(text: string, { parts: [{ start, end }] }: Surrounded): boolean {
  const isAlone = /^[^\n]*(?:=|default)\s*$/.test(text.slice(0, start)) && /^[;\s]*$/.test(text.slice(end));
  return isAlone && parseValidJson(text.slice(start, end)) !== undefined;
}

/** A key without quotes after the first line, which shows early that the script names no JSON. */
const BARE_KEY_BELOW = /\n[ \t{]*[A-Za-z_$][\w$]*:/;

/** `const a = {…}` and `Object.freeze({…})` look like a prefix and a callback, but mean something. */
function unlessJavaScript(wrapper: Wrapper): Wrapper {
  if (!('find' in wrapper) || (wrapper.id !== 'jsonp' && wrapper.id !== 'log-prefix')) return wrapper;
  const find = (text: string): Surrounded | Rewritten | undefined => {
    if (opensAsJavaScript(text) && BARE_KEY_BELOW.test(sampleOf(text))) return undefined;
    const found = wrapper.find(text);
    return found && opensAsJavaScript(text) && !('parts' in found && namesJson(text, found))
      ? undefined
      : found;
  };
  return { ...wrapper, find };
}

const isJson = (text: string): boolean =>
  parseEmbeddedJson(text, NOWHERE, /^\s*[[{].*(?:NaN|Infinity)/s.test(text)) !== undefined;

/** Whether several lines are one JSON document or one each, so that none is a log's words, whatever it looks like. */
function isJsonThroughout(text: string): boolean {
  if (!/[\n\r]/.test(text.trim())) return false;
  let count = 0;
  for (const { start, end } of linesOf(text)) {
    if (!isJson(text.slice(start, end))) return count === 0 && /^\s*[[{]/.test(text) && isJson(text);
    count++;
  }
  return count > 1;
}

function isOwnFormat(text: string): boolean {
  const format = otherFormatOf(text);
  return (
    isJsonThroughout(text) ||
    (format !== undefined && !format.isShared) ||
    yamlSigns(text) !== undefined ||
    SHELL_QUERY.test(text.slice(0, SAMPLE_LENGTH)) ||
    isProgramSession(text) ||
    opensAsProgram(text)
  );
}

/** `unmarked` is `opened` without its byte order mark. */
export function* peelWrappers(opened: Layer, unmarked: Layer, options: ReadOptions): Generator<DocumentText> {
  const wrappers = [...STRING_LITERALS, ...WRAPPERS.map(unlessJavaScript)].filter(
    ({ id }) => !options.keepWrappers?.includes(id),
  );
  const document = inwards(opened, () => peel(unmarked, { ...options, wrappers, isOwnFormat }));
  yield document;
  const literal = document.steps.find((step) => STRING_LITERALS.some(({ id }) => id === step.id));
  if (!literal || options.unwrapStrings?.includes('$')) return;
  const others = wrappers.filter(({ id }) => id !== literal.id);
  yield {
    ...inwards(opened, () => peel(unmarked, { ...options, wrappers: others, isOwnFormat })),
    isKeptString: true,
  };
}
