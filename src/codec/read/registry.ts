import { jsn } from '../resolve/jsn/jsn.ts';
import { srjson } from '../resolve/srjson/srjson.ts';
import { javascript } from '../syntax/javascript/javascript.ts';
import { json, json5, jsonc, jsonl } from '../syntax/json/syntaxes.ts';
import { mongoShell } from '../syntax/mongo-shell/mongo-shell.ts';
import { python } from '../syntax/python/python.ts';
import { rson, rsonDraft, rsonEjson } from '../syntax/rson/syntaxes.ts';
import type { Syntax } from '../syntax/syntax.ts';
import { yaml } from '../syntax/yaml/yaml.ts';

/** In menu order. When two syntaxes read a text equally well, detection takes the earlier. */
// prettier-ignore
export const SYNTAXES: readonly Syntax[] = [
  json,
  jsonc,
  json5,
  jsonl,
  python,
  javascript,
  mongoShell,
  yaml,
  srjson,
  jsn,
  rson,
  rsonEjson,
  rsonDraft,
];

export function syntaxById(id: string): Syntax | undefined {
  return SYNTAXES.find((syntax) => syntax.id === id);
}
