import { CODE_SAMPLE_LENGTH } from './limits.ts';

const QUOTED = /"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|(?:#|\/\/).*/g;

/** The start of a text with its strings emptied and its comments removed, as those say nothing of its syntax. */
export function sampleOf(text: string): string {
  return text
    .slice(0, CODE_SAMPLE_LENGTH)
    .replace(QUOTED, (found) => (`'"`.includes(found[0]) ? found[0].repeat(2) : ''));
}

export const JSON_WORD = /\b(?:true|false|null)\b/;

/** Constructors that PyMongo does not print. */
const SHELL_CALL =
  /\b(?:ISODate|Number(?:Long|Int|Decimal)|BinData|HexData|Long|Int32|Double|Binary\.createFrom\w+)(?=\()|\bTimestamp(?=\(\{)/;
const SHARED_CALL =
  /\b(?:ObjectI[dD]|UUID|Timestamp|Decimal128|DBRef|M(?:in|ax)Key|Code|MD5|BSON\w+|Binary)(?=\()/;
/** Python would quote a key, and would put no space before its colon. */
const SHELL_KEY = /[{,]\s*[A-Za-z_$][\w$]*\s*:|"" :/;
const PYTHON_ONLY = /\b(?:None|True|False)\b|\bdatetime\./;

/** The name of a BSON constructor that a sample calls. */
export function bsonCallIn(sample: string): string | undefined {
  return (SHELL_CALL.exec(sample) ?? SHARED_CALL.exec(sample))?.[0];
}

/** The name of a call that shows a sample to be a Mongo shell's output rather than Python's. */
export function shellCallIn(sample: string): string | undefined {
  if (PYTHON_ONLY.test(sample)) return undefined;
  const isShellStyle = SHELL_KEY.test(sample) || /\bnew [A-Z]/.test(sample) || JSON_WORD.test(sample);
  return (SHELL_CALL.exec(sample) ?? (isShellStyle ? SHARED_CALL.exec(sample) : null))?.[0].slice(0, 40);
}

/** No repr has a string in double quotes unless it holds an apostrophe, and none has JSON's words. */
export const showsJson = (text: string): boolean =>
  /^[^']*?(?:"[^"'\n]*"|\b(?:true|false|null)\b)/.test(text.slice(0, 2000));
