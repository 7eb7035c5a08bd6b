import { encode } from '../encodings/encode.ts';
import type { Encoding, WriteRule } from '../encodings/engine/encoding.ts';
import { keywordArguments, moreArguments } from '../encodings/engine/library-options.ts';
import { asPlainJavaScript } from '../encodings/javascript/nearest-values.ts';
import { toJsonOf } from '../encodings/javascript/stringify.ts';
import type { WriteOptions } from '../encodings/options.ts';
import { indented, RAISE_TYPE_ERROR } from '../encodings/python/hooks.ts';
import type { EncodingId } from '../value/ids.ts';
import type { Value } from '../value/model.ts';
import { Hook, type Branch, type Clause } from './branches.ts';
import { JAVASCRIPT_BRANCHES } from './javascript-branches.ts';
import { PYTHON_BRANCHES } from './python-branches.ts';

/** How one library takes a function of the caller's. */
interface Host {
  noun: 'default function' | 'fallback function' | 'replacer';
  branches: readonly Branch[];
  /** The library as it behaves when it is given the function. */
  attach(encoding: Encoding, hook: Hook): Encoding;
  /** Source that defines the function, and leaves the JSON of `value` in `text`. */
  source(clauses: Clause[], encoding: Encoding, options: WriteOptions): string[];
}

function attachDefault(encoding: Encoding, hook: Hook): Encoding {
  return {
    ...encoding,
    hook: (value, writing) => hook.write(value, writing),
    plan(options) {
      const plan = encoding.plan(options);
      // A library's own rule takes a declared type's function for granted, and here that is this one.
      const custom: WriteRule = (value, writing) =>
        hook.write(value, writing) ?? plan.otherwise(value, writing);
      return { ...plan, rules: { ...plan.rules, custom } };
    },
  };
}

function attachReplacer(encoding: Encoding, hook: Hook): Encoding {
  return {
    ...encoding,
    plan(options) {
      const plan = encoding.plan(options);
      const otherwise: WriteRule = (value, writing) =>
        hook.write(asPlainJavaScript(toJsonOf(value) ?? value), writing) ?? plan.otherwise(value, writing);
      return { ...plan, otherwise };
    },
  };
}

/** Neighbours with one result share an `if`. */
function merged(clauses: Clause[], join: (left: string, right: string) => string | undefined): Clause[] {
  const all: Clause[] = [];
  for (const clause of clauses) {
    const last = all.at(-1);
    const test = last?.result === clause.result ? join(last.test, clause.test) : undefined;
    if (test) all.pop();
    all.push({ ...clause, test: test ?? clause.test });
  }
  return all;
}

function joinInstanceTests(left: string, right: string): string | undefined {
  const classes = [left, right].map((test) => /^isinstance\(obj, \(?([\w., ]+)\)?\)$/.exec(test)?.[1]);
  return classes.every(Boolean) ? `isinstance(obj, (${classes.join(', ')}))` : undefined;
}

interface PythonCall {
  imports: string[];
  setup?: string[];
  /** What the function does with any other type. */
  otherwise?: string;
  call: string;
}

function python(noun: Host['noun'], callFor: (more: string, keywords: string[]) => PythonCall): Host {
  return {
    noun,
    branches: PYTHON_BRANCHES,
    attach: attachDefault,
    source(clauses, { libraryOptions = {} }, options) {
      const {
        imports,
        setup = [],
        otherwise = RAISE_TYPE_ERROR,
        call,
      } = callFor(moreArguments(libraryOptions, options), keywordArguments(libraryOptions, options));
      const needed = [...new Set([...imports, ...clauses.flatMap(({ needs }) => needs ?? [])])].sort();
      const body = merged(clauses, joinInstanceTests).flatMap(({ test, result }) => [
        `if ${test}:`,
        `    return ${result}`,
      ]);
      return [
        ...needed.filter((line) => line.startsWith('import')),
        ...needed.filter((line) => line.startsWith('from')),
        ...['', '', 'def to_json(obj):', ...indented([...body, otherwise]), '', ''],
        ...setup,
        `text = ${call}`,
      ];
    },
  };
}

const HOSTS: Partial<Record<EncodingId, Host>> = {
  json: python('default function', (more) => ({
    imports: ['import json'],
    call: `json.dumps(value, default=to_json${more})`,
  })),
  orjson: python('default function', (more) => ({
    imports: ['import orjson'],
    call: `orjson.dumps(value, default=to_json${more}).decode()`,
  })),
  django: python('default function', (more) => ({
    imports: ['import json', 'from django.core.serializers.json import DjangoJSONEncoder'],
    otherwise: 'return DjangoJSONEncoder().default(obj)',
    setup: ["# In a view: JsonResponse(value, json_dumps_params={'default': to_json})"],
    call: `json.dumps(value, default=to_json${more})`,
  })),
  flask: python('default function', (more) => ({
    imports: ['from flask import Flask', 'from flask.json.provider import DefaultJSONProvider'],
    otherwise: 'return DefaultJSONProvider.default(obj)',
    setup: [
      'app = Flask(__name__)  # Use your own app.',
      'app.json.default = to_json  # jsonify now calls it too.',
    ],
    call: `app.json.dumps(value${more})`,
  })),
  pydantic: python('fallback function', (_, keywords) => ({
    imports: ['from typing import Any', 'from pydantic import TypeAdapter'],
    call: `TypeAdapter(${['Any', ...keywords].join(', ')}).dump_json(value, fallback=to_json).decode()`,
  })),
  'json-stringify': {
    noun: 'replacer',
    branches: JAVASCRIPT_BRANCHES,
    attach: attachReplacer,
    source: (clauses) => [
      '// A toJSON method runs first, so a Date arrives here as its string. The Date itself is this[key].',
      'function replacer(key, item) {',
      ...clauses.map(({ test, result }) => `  if (${test}) return ${result};`),
      '  return item;',
      '}',
      '',
      'const text = JSON.stringify(value, replacer);',
    ],
  },
};

/** What the library calls the function that it takes, if it takes one. */
export const hookNoun = ({ id }: Encoding): Host['noun'] | undefined => HOSTS[id]?.noun;

/** The library with a function that has every branch. */
export function withFullHook(encoding: Encoding): Encoding | undefined {
  const host = HOSTS[encoding.id];
  return host?.attach(encoding, new Hook(host.branches));
}

export interface Hooked {
  encoding: Encoding;
  code: string;
}

/** The library with a function for just the types in this value, if any needs one. May throw a `LimitError`. */
export function withHookFor(root: Value, library: Encoding, options: WriteOptions): Hooked | undefined {
  const host = HOSTS[library.id];
  if (!host) return undefined;
  const hook = new Hook(host.branches);
  const encoding = host.attach(library, hook);
  encode(root, encoding, options);
  hook.close();
  const { clauses } = hook;
  return clauses.length > 0
    ? { encoding, code: `${host.source(clauses, library, options).join('\n')}\n` }
    : undefined;
}
