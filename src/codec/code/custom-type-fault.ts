import { PYTHON_KEYWORDS } from '../syntax/python/known-names.ts';
import type { CustomType } from '../value/model.ts';
import { shorten, stringRepr } from '../value/strings.ts';
import { isFieldName, isIdentifier, JAVASCRIPT_KEYWORDS } from './names.ts';

const SPELLING = 'Use letters, digits and underscores, and start with a letter.';

function quoted(text: string): string {
  return stringRepr(shorten(text, 40));
}

function nameFault(name: string): string | undefined {
  if (name === '') return 'The type needs a name, such as Point.';
  if (!isIdentifier(name)) return `${quoted(name)} cannot name a class. ${SPELLING}`;
  const language = PYTHON_KEYWORDS.has(name) ? 'Python' : JAVASCRIPT_KEYWORDS.has(name) && 'JavaScript';
  return language ? `${quoted(name)} is a reserved word in ${language}. Choose another name.` : undefined;
}

function fieldsFault(fields: string[]): string | undefined {
  if (fields.length === 0) return 'The type needs at least one field.';
  const seen = new Set<string>();
  for (const field of fields) {
    if (!isIdentifier(field)) return `${quoted(field)} cannot name a field. ${SPELLING}`;
    if (!isFieldName(field) || field === 'constructor')
      return `${quoted(field)} is reserved, so it cannot name a field. Try ${field}_.`;
    if (seen.has(field)) return `The field ${quoted(field)} is listed twice.`;
    seen.add(field);
  }
  return undefined;
}

function compatFault({ compat, fields }: CustomType): string | undefined {
  const choices = `Choose from ${shorten(fields.join(', '))}.`;
  if (compat.form === 'field')
    return fields.includes(compat.field) ? undefined : `${quoted(compat.field)} is not a field. ${choices}`;
  if (compat.form !== 'text') return undefined;
  const placeholders = Array.from(compat.template.matchAll(/\{([^{}]*)\}/g), ([, name]) => name);
  if (placeholders.length === 0) return `The text shows no field. Put one in braces, as in {${fields[0]}}.`;
  const unknown = placeholders.find((name) => !fields.includes(name));
  return unknown === undefined
    ? undefined
    : `${quoted(`{${unknown}}`)} in the text is not a field. ${choices}`;
}

/** What is wrong with a declaration, as a sentence for its author, or nothing. */
export function customTypeFault(type: CustomType): string | undefined {
  return nameFault(type.name) ?? fieldsFault(type.fields) ?? compatFault(type);
}
