import { stringCode } from '../../../src/codec/code/javascript/literals.ts';
import { nearest, nearestText } from '../../../src/codec/encodings/plain/nearest.ts';
import { PYTHON_KEYWORDS } from '../../../src/codec/syntax/python/known-names.ts';
import { fieldsOf } from '../../../src/codec/value/members.ts';
import type { Container, Value } from '../../../src/codec/value/model.ts';
import { isSafeIntegerText } from '../../../src/codec/value/numbers.ts';
import { pathOf, valuesAlong, type Address } from '../../../src/codec/value/paths.ts';
import { shorten, stringRepr } from '../../../src/codec/value/strings.ts';
import { typeName } from '../../../src/codec/value/type-names.ts';
import type { Extract, PathLanguage } from '../protocol.ts';

interface PathSyntax {
  name: string;
  root: string;
  /** Nothing where the language cannot name the item. */
  step(parent: Container, index: number): string | undefined;
  finish?(path: string): string;
}

const WORD = /^[A-Za-z_]\w*$/;
const INDEXED: readonly Value['kind'][] = ['list', 'tuple', 'deque', 'namedtuple'];

/** The name of an item that is an ordinary attribute. */
function attributeOf(parent: Container, index: number): string | undefined {
  const hasAttributes =
    parent.kind === 'record'
      ? !parent.unknown && parent.storage !== 'payload' && parent.storage !== 'arguments'
      : parent.kind === 'namedtuple' || parent.kind === 'custom';
  return hasAttributes ? fieldsOf(parent)?.[index] : undefined;
}

function pythonKey(key: Value): string | undefined {
  if (key.kind === 'str') return stringRepr(key.value);
  if (key.kind === 'int') return key.text;
  if (key.kind === 'float') return /\d/.test(key.text) ? key.text : undefined;
  if (key.kind === 'bool') return key.value ? 'True' : 'False';
  if (key.kind === 'null') return 'None';
  if (key.kind !== 'tuple' || key.items.some(({ kind }) => kind === 'tuple')) return undefined;
  const items = key.items.map(pythonKey);
  return items.includes(undefined) ? undefined : `(${items.join(', ')}${items.length === 1 ? ',' : ''})`;
}

function pythonStep(parent: Container, index: number): string | undefined {
  if (parent.kind === 'dict') {
    const key = pythonKey(parent.keys[index]);
    return key && `[${key}]`;
  }
  const attribute = attributeOf(parent, index);
  if (attribute !== undefined && WORD.test(attribute))
    return PYTHON_KEYWORDS.has(attribute) ? `.__getattribute__('${attribute}')` : `.${attribute}`;
  return INDEXED.includes(parent.kind) ? `[${index}]` : undefined;
}

/** A Map finds any other key only by identity. */
function mapKey(key: Value): string | undefined {
  if (key.kind === 'str') return stringCode(key.value);
  if (key.kind === 'int' && (key.subtype === 'bigint' || !isSafeIntegerText(key.text))) return `${key.text}n`;
  return ['int', 'float', 'bool', 'null'].includes(key.kind) ? nearestText(key) : undefined;
}

function javascriptStep(parent: Container, index: number): string | undefined {
  if (
    parent.kind === 'dict' &&
    (parent.subtype === 'Map' || parent.keys.some(({ kind }) => kind !== 'str'))
  ) {
    const key = mapKey(parent.keys[index]);
    return key && `.get(${key})`;
  }
  const name = parent.kind === 'dict' ? nearestText(parent.keys[index]) : attributeOf(parent, index);
  if (name !== undefined) return /^[A-Za-z_$][\w$]*$/.test(name) ? `.${name}` : `[${stringCode(name)}]`;
  return INDEXED.includes(parent.kind) ? `[${index}]` : undefined;
}

/** For a language that knows only JSON, and so follows the container as plain JSON writes it. */
function inJson(member: (name: string) => string, item: (index: number) => string): PathSyntax['step'] {
  return (parent, index) => {
    const json = nearest(parent);
    if (json.kind !== 'dict' && json.kind !== 'list') return undefined;
    const position =
      json.items[index] === parent.items[index] ? index : json.items.indexOf(parent.items[index]);
    if (position < 0) return undefined;
    return json.kind === 'dict' ? member(nearestText(json.keys[position])) : item(position);
  };
}

const bracketed = (index: number): string => `[${index}]`;
const dotted = (name: string): string => (WORD.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`);

const SYNTAXES: Record<PathLanguage, PathSyntax> = {
  python: { name: 'Python', root: 'value', step: pythonStep },
  javascript: { name: 'JavaScript', root: 'value', step: javascriptStep },
  jq: {
    name: 'jq',
    root: '',
    step: inJson(dotted, bracketed),
    finish: (path) => (path.startsWith('.') ? path : `.${path}`),
  },
  pointer: {
    name: 'JSON Pointer',
    root: '',
    step: inJson(
      (name) => `/${name.replaceAll('~', '~0').replaceAll('/', '~1')}`,
      (index) => `/${index}`,
    ),
  },
};

function isReplaced(parent: Container, index: number): boolean {
  if (parent.kind !== 'dict') return false;
  const own = parent.keys[index];
  return (
    own.kind === 'str' &&
    parent.keys.some((key, at) => at > index && key.kind === 'str' && key.value === own.value)
  );
}

/** The way to a value, as a language writes it. */
export function pathCode(root: Value, address: Address, language: PathLanguage): Extract {
  const syntax = SYNTAXES[language];
  const parents = valuesAlong(root, address).slice(0, -1) as Container[];
  let path = syntax.root;
  for (const [depth, parent] of parents.entries()) {
    const step = syntax.step(parent, address[depth]);
    if (step === undefined) {
      const place = shorten(pathOf(root, address.slice(0, depth)));
      return {
        fault: `There is no ${syntax.name} path to this item of the ${typeName(parent)} at ${place}.`,
      };
    }
    path += step;
  }
  const isHidden = parents.some((parent, depth) => isReplaced(parent, address[depth]));
  return {
    text: syntax.finish?.(path) ?? path,
    caveat: isHidden
      ? 'A key on this path is repeated later, and the path leads to the later one.'
      : undefined,
  };
}
