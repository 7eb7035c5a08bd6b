import { read, roundtrip, write } from '../index.ts';
import { isError } from '../value/problems.ts';
import { JAVASCRIPT_LIBRARIES, type JavaScriptId } from './javascript-agreement.ts';

/** `declined` has no text, or one that is marked as uncertain and differs. `wrong` differs and claims not to. */
export interface Outcome {
  id: JavaScriptId;
  result: 'right' | 'declined' | 'wrong';
  detail: string;
}

function written(id: JavaScriptId, native: unknown): string | undefined {
  try {
    return JAVASCRIPT_LIBRARIES[id].stringify(native);
  } catch {
    return undefined;
  }
}

/** What we predict from a text, against what each real library writes for the value that the text stands for. */
export function predictions(text: string, native: unknown, syntax?: 'javascript'): Outcome[] {
  const { value, problems } = read(text, { syntax, encoding: 'none' });
  const error = problems.find(isError);
  return (Object.keys(JAVASCRIPT_LIBRARIES) as JavaScriptId[]).map((id) => {
    if (error || !value) return { id, result: 'wrong', detail: `not read: ${error?.message}` };
    const [ours, theirs] = [write(value, id).text, written(id, native)];
    const { certain } = roundtrip(value, id);
    const isRight = ours === theirs && (certain || ours !== undefined);
    const detail = `wrote ${ours ?? problems[0]?.message}\nfor   ${theirs}`;
    return { id, result: isRight ? 'right' : certain ? 'wrong' : 'declined', detail };
  });
}
