// A program that imports this has every late part from its start, and so never waits for one.

import { gzip } from 'pako';
import { defaultStr } from './encodings/default-str.ts';
import { defaultVars } from './encodings/default-vars.ts';
import { devalue } from './encodings/devalue/devalue.ts';
import { django } from './encodings/django.ts';
import { dynamodb } from './encodings/dynamodb/dynamodb.ts';
import { ejsonCanonical, ejsonRelaxed } from './encodings/ejson/ejson.ts';
import { feel } from './encodings/feel/feel.ts';
import { flask } from './encodings/flask.ts';
import { flatted } from './encodings/flatted.ts';
import { geojson } from './encodings/geojson/geojson.ts';
import { jsonStringify } from './encodings/json-stringify.ts';
import { zlibPort } from './encodings/json-tricks/compact.ts';
import { jsonTricks, jsonTricksPrimitives } from './encodings/json-tricks/json-tricks.ts';
import { json } from './encodings/json.ts';
import { jsonlib } from './encodings/jsonlib/jsonlib.ts';
import { jsonlib2 } from './encodings/jsonlib/jsonlib2.ts';
import { jsonpickle, jsonpicklePlain } from './encodings/jsonpickle/jsonpickle.ts';
import { jsonte } from './encodings/jsonte.ts';
import { jsonweb } from './encodings/jsonweb.ts';
import { kombu } from './encodings/kombu.ts';
import { ndarrayBase64 } from './encodings/ndarray-base64.ts';
import { orjson } from './encodings/orjson/orjson.ts';
import { pydantic } from './encodings/pydantic/pydantic.ts';
import { ENCODING_ROWS } from './encodings/registry.ts';
import { superjsonJs } from './encodings/superjson-js/superjson-js.ts';
import { superjsonPy } from './encodings/superjson-py.ts';
import * as wrappers from './read/peel-wrappers.ts';
import { wrapperPeeler } from './read/unwrap-input.ts';
import { jsnResolver } from './resolve/jsn/jsn.ts';
import * as jsn from './resolve/jsn/resolve.ts';
import * as srjson from './resolve/srjson/expander.ts';
import { srjsonExpander } from './resolve/srjson/srjson.ts';
import { javaScriptParser } from './syntax/javascript/javascript.ts';
import * as javascript from './syntax/javascript/parse.ts';
import * as shell from './syntax/mongo-shell/grammar.ts';
import { shellParser } from './syntax/mongo-shell/mongo-shell.ts';
import * as printed from './syntax/printed/read.ts';
import { printedReader } from './syntax/printed/recover.ts';
import { programReader } from './syntax/python/program/late-reader.ts';
import * as programs from './syntax/python/program/read.ts';
import { pythonReader } from './syntax/python/python.ts';
import * as python from './syntax/python/read.ts';
import * as rson from './syntax/rson/readers.ts';
import { rsonReaders } from './syntax/rson/syntaxes.ts';
import * as yaml from './syntax/yaml/parse.ts';
import { yamlParser } from './syntax/yaml/yaml.ts';
import * as codePages from './unwrap/bytes/code-pages.ts';
import { codePageRanker } from './unwrap/bytes/guess-charset.ts';
import * as inflating from './unwrap/bytes/inflate.ts';
import { inflater } from './unwrap/bytes/open-bytes.ts';
import * as classes from './value/classes/rows.ts';
import { classRows } from './value/classes/table.ts';

classRows.provide(classes);
codePageRanker.provide(codePages);
inflater.provide(inflating);
javaScriptParser.provide(javascript);
jsnResolver.provide(jsn);
printedReader.provide(printed);
programReader.provide(programs);
pythonReader.provide(python);
rsonReaders.provide(rson);
shellParser.provide(shell);
srjsonExpander.provide(srjson);
wrapperPeeler.provide(wrappers);
yamlParser.provide(yaml);
zlibPort.provide({ gzip });

const LATE_ENCODINGS = [
  jsonTricks,
  jsonte,
  superjsonPy,
  jsonpickle,
  ejsonCanonical,
  superjsonJs,
  devalue,
  flatted,
  jsonweb,
  ndarrayBase64,
  feel,
  geojson,
  kombu,
  dynamodb,
  jsonTricksPrimitives,
  jsonpicklePlain,
  ejsonRelaxed,
  pydantic,
  orjson,
  flask,
  django,
  defaultStr,
  defaultVars,
  json,
  jsonlib,
  jsonlib2,
  jsonStringify,
];
for (const encoding of LATE_ENCODINGS)
  ENCODING_ROWS.find(({ id }) => id === encoding.id)?.part.provide(encoding);
