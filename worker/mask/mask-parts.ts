import { changedSettings } from '../../src/codec/encodings/engine/library-options.ts';
import { encodingById } from '../../src/codec/encodings/registry.ts';
import { maskInputs, type MaskedInput, type Masking } from '../../src/codec/mask/mask.ts';
import { secureRandom, type Random } from '../../src/codec/mask/stand-ins/chance.ts';
import { tellingKeys } from '../../src/codec/mask/telling-keys.ts';
import type { ReadOptions } from '../../src/codec/read/options.ts';
import { templateParts } from '../../src/codec/value/custom-types.ts';
import type { CustomType } from '../../src/codec/value/model.ts';
import { pathOf, valueAt, type Address } from '../../src/codec/value/paths.ts';
import { Input } from '../input.ts';
import { EVERY_VERDICT_LENGTH, MOST_MASKINGS } from '../limits.ts';
import type { AnalysisRequest } from '../protocol.ts';
import { likenessTo, type Inputs } from './likeness.ts';
import type { MaskedParts, MaskedSide } from './protocol.ts';

type ClassOptions = Pick<ReadOptions, 'classes' | 'customTypes'>;

function maskedType({ name, fields, compat }: CustomType, masking: Masking): CustomType {
  if (compat.form !== 'text') return { name, fields, compat };
  const parts = templateParts(compat.template, fields);
  const template = parts.map(({ text, field }) => (field === undefined ? masking.text(text) : text)).join('');
  return { name, fields, compat: { form: 'text', template } };
}

/** What is said of a class that the text does not name was said of another text. */
function classOptionsFor({ classes = {}, customTypes = [] }: ReadOptions, masking: Masking): ClassOptions {
  const isNamed = (name: string): boolean => masking.inputs.some(({ text }) => text.includes(name));
  return {
    classes: Object.fromEntries(Object.entries(classes).filter(([name]) => name === '*' || isNamed(name))),
    customTypes: customTypes.filter(({ name }) => isNamed(name)).map((type) => maskedType(type, masking)),
  };
}

/** The arguments that the libraries have, none of which takes free text. */
function knownArguments(library: AnalysisRequest['library'] = {}): AnalysisRequest['library'] {
  const entries = Object.entries(library).map(([id, given]) => {
    const settings = changedSettings(encodingById(id)?.libraryOptions, { library: given });
    return [id, Object.fromEntries(settings)] as const;
  });
  return Object.fromEntries(entries.filter(([, settings]) => Object.keys(settings).length > 0));
}

/** Reads the masked text as the link's reader will, naming the syntax and the encoding if they are not found. */
function readMasked(original: Input, masked: MaskedInput, classOptions: ClassOptions): [MaskedSide, Input] {
  const { options, reading } = original;
  const isResolved = (path: string): boolean =>
    path !== '$' && !reading.findings.some((each) => each.code === 'nothing-to-unwrap' && each.path === path);
  const side: MaskedSide = {
    ...masked,
    syntax: options.syntax,
    encoding: options.encoding,
    unwrapStrings: reading.value ? (options.unwrapStrings ?? []).filter(isResolved) : [],
    delimiters: reading.syntax === 'srjson' ? options.delimiters : undefined,
  };
  const read = (): Input => {
    const { text, ...own } = side;
    return new Input(text, { ...options, ...classOptions, ...own, charset: undefined, keepWrappers: [] });
  };
  let input = read();
  const isWrapped = input.reading.steps.some(({ stage }) => stage === 'wrapper');
  if (reading.value && (input.reading.syntax !== reading.syntax || isWrapped)) {
    side.syntax = reading.syntax;
    input = read();
  }
  if (reading.value && input.reading.encoding !== reading.encoding) {
    side.encoding = reading.encoding;
    input = read();
  }
  return [side, input];
}

function maskOnce(
  original: Inputs,
  selected: Address,
  random: Random,
): [Omit<MaskedParts, 'library' | 'likeness'>, Inputs] {
  const masking = maskInputs(original.other ? [original.input, original.other] : [original.input], random);
  const classOptions = classOptionsFor(original.input.options, masking);
  const [side, input] = readMasked(original.input, masking.inputs[0], classOptions);
  const [otherSide, other] = original.other
    ? readMasked(original.other, masking.inputs[1], classOptions)
    : [];
  const { value } = input.reading;
  const path = value && selected.length > 0 && valueAt(value, selected) ? pathOf(value, selected) : undefined;
  const keys = [
    ...tellingKeys(original.input.reading.value, value),
    ...tellingKeys(original.other?.reading.value, other?.reading.value),
  ];
  return [
    { input: side, other: otherSide, ...classOptions, path, tellingKeys: [...new Set(keys)] },
    { input, other },
  ];
}

/** Masks all of a document. A stand-in can happen to change a verdict, so a short one gets a few tries. */
export function maskParts(
  request: AnalysisRequest,
  selected: Address = [],
  random = secureRandom(),
): MaskedParts {
  const { input, other } = request;
  const original = {
    input: new Input(input.content ?? '', input.options),
    other: other && new Input(other.content ?? '', other.options),
  };
  const library = knownArguments(request.library);
  const likenessOf = likenessTo(original, request);
  const attempt = (): MaskedParts => {
    const [parts, masked] = maskOnce(original, selected, random);
    return { ...parts, library, likeness: likenessOf(masked) };
  };
  const length = original.input.reading.inputText.length + (original.other?.reading.inputText.length ?? 0);
  const tries = length <= EVERY_VERDICT_LENGTH ? MOST_MASKINGS : 1;
  let best = attempt();
  for (let tried = 1; tried < tries && best.likeness.differences.length > 0; tried++) {
    const next = attempt();
    if (next.likeness.differences.length < best.likeness.differences.length) best = next;
  }
  return best;
}
