import type { CustomType } from '../../codec/value/model.ts';

/** A custom type as its form holds it, half typed or not. */
export interface Declaration {
  name: string;
  /** Separated by commas or spaces. */
  fields: string;
  form: CustomType['compat']['form'];
  field: string;
  template: string;
}

export function declarationOf({ name, fields, compat }: Partial<CustomType>): Declaration {
  return {
    name: name ?? '',
    fields: fields?.join(', ') ?? '',
    form: compat?.form ?? 'object',
    field: compat?.form === 'field' ? compat.field : '',
    template: compat?.form === 'text' ? compat.template : '',
  };
}

export function typeOf({ name, fields: listed, form, field, template }: Declaration): CustomType {
  const fields = listed.split(/[\s,]+/).filter(Boolean);
  const compat =
    form === 'field'
      ? { form, field: fields.includes(field) ? field : (fields[0] ?? '') }
      : form === 'text'
        ? { form, template }
        : { form };
  return { name: name.trim(), fields, compat };
}

/** How to write a value of the type in the input. */
export function exampleOf({ name, fields }: Pick<CustomType, 'name' | 'fields'>): string {
  return `${name}(${fields.map((field) => `${field}=…`).join(', ')})`;
}

/** The list with this type in place of the one being edited, and of any other with its name. */
export function withType(types: CustomType[], type: CustomType, edited: string | undefined): CustomType[] {
  return [...types.filter(({ name }) => name !== type.name && name !== edited), type];
}
