import { LIMITS, LimitError } from '../value/limits.ts';
import { perShape } from '../value/members.ts';
import type { Value } from '../value/model.ts';

export interface JsonStyle {
  /** One level of indentation; absent for a single line. */
  indent?: string;
  comma: string;
  colon: string;
  /** Which characters beyond the controls become `\uXXXX`. Lone surrogates always do. */
  asciiOnly?: boolean;
  escapeSlash?: boolean;
  /** Escapes `<` and the Unicode line ends, so that the text is safe inside a script element, as devalue does. */
  scriptSafe?: boolean;
  /** Gives an empty container two lines when indenting, as jsonlib does. */
  opensEmpty?: boolean;
  /** Puts a line feed after the text. */
  endsLine?: boolean;
  /** Stands before the JSON. */
  preamble?: string;
}

/** Hears where each node lands in the text, in document order. */
export interface PrintListener {
  open(value: Value, offset: number): void;
  close(offset: number): void;
}

// eslint-disable-next-line no-control-regex -- control characters are what JSON must escape
const MAY_NEED_ESCAPES = /[\u0000-\u001f"<\\/\u007f-\uffff]/;
const BEYOND_ASCII = /[\u007f-\uffff]/g;
const unicodeEscape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

export function quoteJson(
  text: string,
  style: Pick<JsonStyle, 'asciiOnly' | 'escapeSlash' | 'scriptSafe'>,
): string {
  if (!MAY_NEED_ESCAPES.test(text)) return `"${text}"`;
  let quoted = JSON.stringify(text);
  if (style.scriptSafe) quoted = quoted.replaceAll('<', '\\u003C').replace(/[\u2028\u2029]/g, unicodeEscape);
  if (style.asciiOnly) quoted = quoted.replace(BEYOND_ASCII, unicodeEscape);
  return style.escapeSlash ? quoted.replaceAll('/', '\\/') : quoted;
}

function scalarText(value: Value, style: JsonStyle): string {
  switch (value.kind) {
    case 'str':
      return quoteJson(value.value, style);
    case 'int':
    case 'float':
      return value.text;
    case 'bool':
      return value.value ? 'true' : 'false';
    case 'null':
      return 'null';
    default:
      throw new TypeError(`A ${value.kind} reached the JSON printer without being encoded.`);
  }
}

const CHUNK_LENGTH = 1 << 15;

/** The text between the items of containers at one depth, put together once. */
class Joints {
  readonly first: string;
  readonly later: string;
  readonly listEnd: string;
  readonly dictEnd: string;
  /** All that comes before each member's value, for the objects that share an array of keys. */
  readonly members: (keys: Value[]) => string[];

  constructor(style: JsonStyle, depth: number) {
    const lineStart = (level: number): string =>
      style.indent === undefined ? '' : `\n${style.indent.repeat(level)}`;
    this.first = lineStart(depth + 1);
    this.later = style.comma + this.first;
    this.listEnd = `${lineStart(depth)}]`;
    this.dictEnd = `${lineStart(depth)}}`;
    this.members = perShape((keys) =>
      keys.map((key, index) =>
        [index > 0 ? this.later : this.first, scalarText(key, style), style.colon].join(''),
      ),
    );
  }
}

/** An open list or dict. */
interface Level {
  items: Value[];
  next: number;
  joints: Joints;
  /** Absent for a list. */
  members: string[] | undefined;
}

/** Prints a tree of JSON's own kinds with string keys, which is what an encoding's writer gives. */
export function printJson(root: Value, style: JsonStyle): string {
  return [...printChunks(root, style)].join('');
}

/** The same text a chunk at a time, each printed only when it is asked for. No chunk ends inside a token. */
export function* printChunks(root: Value, style: JsonStyle, listener?: PrintListener): Generator<string> {
  const jointsByDepth: Joints[] = [];
  const outer: Level[] = [];
  let level: Level | undefined;
  let flushed = 0;
  let text = style.preamble ?? '';

  for (let value = root; ;) {
    listener?.open(value, flushed + text.length);
    if (value.kind !== 'list' && value.kind !== 'dict') {
      text += scalarText(value, style);
      listener?.close(flushed + text.length);
    } else if (value.items.length === 0 && !style.opensEmpty) {
      text += value.kind === 'list' ? '[]' : '{}';
      listener?.close(flushed + text.length);
    } else {
      const depth = level ? outer.push(level) : 0;
      const joints = (jointsByDepth[depth] ??= new Joints(style, depth));
      text += value.kind === 'list' ? '[' : '{';
      level = {
        items: value.items,
        next: 0,
        joints,
        members: value.kind === 'dict' ? joints.members(value.keys) : undefined,
      };
    }

    for (; level && level.next === level.items.length; level = outer.pop()) {
      text += level.members ? level.joints.dictEnd : level.joints.listEnd;
      listener?.close(flushed + text.length);
    }
    if (!level) return yield style.endsLine ? `${text}\n` : text;

    if (text.length > CHUNK_LENGTH) {
      // Trimming flattens the rope, so its many small pieces die young. A chunk never has space at its end.
      yield text.trimEnd();
      flushed += text.length;
      text = '';
      if (flushed > LIMITS.outputLength) throw new LimitError('outputLength', 'This output');
    }

    const index = level.next++;
    text += level.members ? level.members[index] : index > 0 ? level.joints.later : level.joints.first;
    value = level.items[index];
  }
}
