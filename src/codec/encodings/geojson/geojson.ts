import { list } from '../../value/build.ts';
import { mappingOf } from '../../value/classes/questions.ts';
import { fieldsAsDict } from '../../value/custom-types.ts';
import { member } from '../../value/members.ts';
import type { DictValue, Value } from '../../value/model.ts';
import { isFiniteText } from '../../value/numbers.ts';
import { isJsonType } from '../../value/type-names.ts';
import { holds, transform } from '../../value/walk.ts';
import type { Encoding, WritePlan, Writing } from '../engine/encoding.ts';
import { moreArguments } from '../engine/library-options.ts';
import { lastKeyWins, pythonNumber } from '../engine/library-parse.ts';
import { jsonKeySpelling, keptMembers, PYTHON_STYLE, refuseType, stringKeys } from '../engine/python-json.ts';
import { Malformed, type Reader } from '../engine/reader.ts';
import { object, type Shape } from '../engine/shapes.ts';
import { SKIPKEYS } from '../engine/skipped-keys.ts';
import { withObjectHook } from '../python/constructors.ts';
import { fieldsSource, hookBody, RAISE_TYPE_ERROR } from '../python/hooks.ts';
import { iterate, stdlibRules } from '../python/stdlib.ts';
import { isCurrent } from '../releases.ts';
import { construct } from './construct.ts';
import { checkStructure } from './structure.ts';
import { asGeoObject, type GeoObject } from './types.ts';

function refuseNonFinite(value: Value, writing: Writing): Shape | undefined {
  return value.kind === 'float' && !isFiniteText(value.text) && !writing.options.allowNan
    ? writing.refuse(value, 'ValueError', `${value.text} is not JSON compliant`)
    : undefined;
}

function writeMembers(given: DictValue, writing: Writing): Shape {
  // Any other root first goes through json.dumps without the caller's arguments.
  const value = writing.root.kind === 'dict' ? keptMembers(given, writing) : given;
  const keys = stringKeys(value, writing, (key) => {
    // Under any other root the key is a string by the time that the library checks.
    if (writing.root.kind === 'dict') refuseNonFinite(key, writing);
    return jsonKeySpelling(key, writing);
  });
  return object(keys, value.items);
}

/** Every digit is written. The library rounds when it reads, which is when it makes its instances. */
function writeGeoObject(geo: GeoObject, writing: Writing): Shape {
  const isInstance = geo.object.subtype === 'GeoJSON';
  let warned = false;
  try {
    const made = construct(geo, (before, after) => {
      const message = `geojson rounds this ${geo.name}'s coordinates when it reads them: ${before.text} becomes ${after.text}.`;
      if (!warned) writing.warn(before, 'coordinates-rounded', message);
      warned = true;
      return before;
    });
    return writeMembers(isInstance ? made : geo.object, writing);
  } catch (fault) {
    if (!(fault instanceof Malformed)) throw fault;
    if (isInstance) return writing.refuse(geo.object, fault.exception, fault.reason);
    const message = `geojson takes this object for a ${geo.name} when reading, and raises ${fault.exception}: ${fault.reason}.`;
    writing.warn(geo.object, 'tag-collision', message);
    return writeMembers(geo.object, writing);
  }
}

const MUTABLE_MAPPINGS = /^(?:ChainMap|UserDict|CaseInsensitiveDict)$/;

/** The library's hook makes a geometry of a mapping that names a type, and hands any other mapping straight back. */
function refuseInHook(value: Value, writing: Writing): Shape {
  const mapping = value.kind === 'instance' && MUTABLE_MAPPINGS.test(value.name) && mappingOf(value);
  if (!mapping) return refuseType(value, writing);
  return asGeoObject(mapping)
    ? writing.unknown(value, 'the geometry that it makes of it')
    : writing.refuse(value, 'ValueError', 'it takes a mapping that is no dict for a circular reference');
}

function plan(): WritePlan {
  let hooked = false;
  return {
    rules: {
      ...stdlibRules(refuseInHook),
      float: (value, writing) => refuseNonFinite(value, writing) ?? value,
      dict: (value, writing) => {
        const geo = asGeoObject(value);
        return geo ? writeGeoObject(geo, writing) : writeMembers(value, writing);
      },
      custom: (value) => {
        hooked = true;
        return fieldsAsDict(value);
      },
    },
    otherwise: refuseType,
    // The library passes a root that is not a mapping through json.loads first, which merges equal keys.
    finish: (json) =>
      json.kind === 'dict' || hooked
        ? json
        : transform(json, (value) => (value.kind === 'dict' ? lastKeyWins(value) : value)),
  };
}

/** Release 3.3 goes through a collection's features, and takes each for a mapping. */
function withFeaturesListed(collection: DictValue): DictValue {
  const given = collection.items.at(-1);
  const features = given && iterate(given);
  if (!features) throw Malformed.expected('an array of features', given);
  const misfit = features.find((feature) => feature.kind !== 'dict');
  if (misfit) throw Malformed.expected('a feature', misfit);
  return { ...collection, items: collection.items.with(-1, list(features)) };
}

function readGeoObject(geo: GeoObject, reader: Reader): Value {
  const { object: json, name, content } = geo;
  if (reader.predicting)
    return reader.tag(json, name, () => {
      const made = construct(geo);
      return isCurrent(reader.options) && content === 'features' ? withFeaturesListed(made) : made;
    });
  if (!member(json, content) && !(name === 'Feature' && member(json, 'properties'))) {
    reader.warn(
      json,
      'geojson-member',
      `A ${name} needs the member "${content}". This is left as a plain object.`,
    );
    return reader.kept(json, name, `It has no "${content}" member.`);
  }
  return reader.tag(json, name, () => {
    checkStructure(geo, reader);
    return { ...json, subtype: 'GeoJSON' };
  });
}

/** Whether the content has the right look, since `"type": "Feature"` alone is common in other data. */
function looksGeographic({ object: json, content }: GeoObject): boolean {
  let held = member(json, content);
  if (content === 'geometry')
    return !!held && !!member(json, 'properties') && (held.kind === 'null' || !!asGeoObject(held));
  if (held?.kind !== 'list') return false;
  if (content !== 'coordinates') return held.items.length === 0 || !!asGeoObject(held.items[0]);
  while (held?.kind === 'list') held = held.items.at(0);
  return held?.kind === 'int' || held?.kind === 'float';
}

/** A Python value with a date or an array beside its geometry is not something that this library wrote. */
const holdsOtherTypes = (root: Value): boolean => holds(root, (value) => !isJsonType(value));

export const geojson: Encoding = {
  id: 'geojson',
  label: 'GeoJSON',
  summary: 'Geometries and features, known by their type member and rounded to six decimals when read.',
  role: 'exact',
  library: { name: 'geojson', version: '3.2.0', current: '3.3.0', language: 'python', install: 'geojson' },
  libraryOptions: SKIPKEYS,
  style: { ...PYTHON_STYLE, asciiOnly: false },
  plan,
  parser: {
    // The hook also sees an object that a repeated key then replaces, so the keys are merged only afterwards.
    keepsDuplicates: true,
    number: (number, reader) => {
      if (!isFiniteText(number.text))
        reader.libraryRaises(number, 'ValueError', `${number.text} is not JSON compliant`);
      return pythonNumber(number);
    },
  },
  decode: (json, reader) =>
    withObjectHook(json, reader, (found) => {
      const value = reader.predicting ? lastKeyWins(found) : found;
      const geo = asGeoObject(value);
      return geo ? readGeoObject(geo, reader) : value;
    }),
  detection: {
    key: (key) => key === 'coordinates' || key === 'geometry' || key === 'geometries' || key === 'features',
    object: (value) => {
      const geo = asGeoObject(value);
      return geo && looksGeographic(geo)
        ? `an object has the type "${geo.name}" and a "${geo.content}" member`
        : undefined;
    },
    veto: holdsOtherTypes,
    lastResort: true,
    touches: (key) => key === 'type',
    onlyMarks: true,
  },
  needsWhole: {
    toWrite: (value) =>
      holds(value, ({ kind }) => kind === 'custom')
        ? 'one instance of your own class decides whether equal keys are merged in all the records'
        : undefined,
  },
  usage: (types, _, options) =>
    types.length === 0
      ? {
          setup: ['import geojson'],
          write: `geojson.dumps(value${moreArguments(SKIPKEYS, options)})`,
          read: 'geojson.loads(text)',
        }
      : {
          setup: [
            'import json',
            'import geojson',
            '',
            '',
            '# geojson.dumps ignores a hook unless the value is a mapping, so this calls json with its settings.',
            'def as_fields(obj):',
            ...hookBody(types, RAISE_TYPE_ERROR, fieldsSource),
          ],
          write: `json.dumps(value, default=as_fields, allow_nan=False, ensure_ascii=False${moreArguments(SKIPKEYS, options)})`,
          read: 'geojson.loads(text)',
        },
};
