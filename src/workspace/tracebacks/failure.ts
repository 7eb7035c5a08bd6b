import type { EncodingId } from '../../codec/value/ids.ts';
import { TRACEBACK_LENGTH } from '../limits.ts';

/** What a serializer's error says. */
export interface Failure {
  cause: 'type' | 'key' | 'cycle' | 'nan';
  /** The class's own name, where the error gives one. It is an identifier. */
  type?: string;
  library: EncodingId;
}

const NAME = String.raw`(?:[\w.<>]{0,200}\.)?([A-Za-z_]\w{0,99})`;

/** Each follows the exception's name. A library is given where no other has these words. */
// prettier-ignore
const MESSAGES: readonly [source: string, says: Partial<Failure> & Pick<Failure, 'cause'>][] = [
  [`Object of type '?${NAME}'? is not JSON serializable`, { cause: 'type' }],
  [`Type is not JSON serializable: ${NAME}`, { cause: 'type', library: 'orjson' }],
  [`Unable to serialize unknown type: <class '${NAME}'>`, { cause: 'type', library: 'pydantic' }],
  // Before Python 3.6 the message began with the value's repr.
  [`(?=.* is not JSON serializable)b['"]`, { cause: 'type', type: 'bytes' }],
  [`(?=.* is not JSON serializable)\\{`, { cause: 'type', type: 'set' }],
  [`(?=.* is not JSON serializable)-?\\d+\\.\\d`, { cause: 'type', type: 'float32' }],
  [`(?=.* is not JSON serializable)-?\\d+ `, { cause: 'type', type: 'int64' }],
  [`(?=.* is not JSON serializable)array\\(`, { cause: 'type', type: 'ndarray' }],
  [`(?=.* is not JSON serializable)(?!Object of )<?${NAME}[(:. ]`, { cause: 'type' }],
  [`keys must be (?:str, int, float, bool or None, not ${NAME}|a string)`, { cause: 'key' }],
  ['Dict key must be str', { cause: 'key', type: 'int', library: 'orjson' }],
  ['Circular reference detected', { cause: 'cycle' }],
  ['Out of range float values are not JSON compliant', { cause: 'nan' }],
  ['Do not know how to serialize a BigInt', { cause: 'type', type: 'BigInt', library: 'json-stringify' }],
  ['Converting circular structure to JSON', { cause: 'cycle', library: 'json-stringify' }],
];

const PATTERNS = MESSAGES.map(([source, says]) => ({ pattern: new RegExp(`^${source}`), says }));

/** Django's error page puts the request's path between the two. */
const EXCEPTION = /(?:Error(?: at \/\S*)?(?::|\r?\n)|^Exception Value:) *(?=\S)/gm;

/** The files of the encoders themselves, since a view may call `json.dumps` from under any framework's frames. */
const FRAMES: readonly [RegExp, EncodingId][] = [
  [/flask[\\/]json[\\/]/, 'flask'],
  [/django[\\/]core[\\/]serializers[\\/]json\.py/, 'django'],
  [/kombu[\\/]utils[\\/]json\.py|kombu\.exceptions\./, 'kombu'],
];

/** The last error in a text that a serializer raised. An error in the handling of it may follow. */
export function failureIn(text: string): Failure | undefined {
  const tail = text.slice(-TRACEBACK_LENGTH);
  for (const { index, 0: opening } of [...tail.matchAll(EXCEPTION)].reverse()) {
    const [message] = tail.slice(index + opening.length).split('\n', 1);
    for (const { pattern, says } of PATTERNS) {
      const match = pattern.exec(message);
      if (!match) continue;
      const frames = tail.slice(
        Math.max(0, tail.lastIndexOf('Traceback (most', index)),
        index + opening.length,
      );
      const library = FRAMES.find(([file]) => file.test(frames))?.[1] ?? 'json';
      return { type: match[1], library, ...says };
    }
  }
  return undefined;
}
