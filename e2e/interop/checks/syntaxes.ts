import { read } from '../../../src/codec/index.ts';
import type { ReadOptions } from '../../../src/codec/read/options.ts';
import { isError } from '../../../src/codec/value/problems.ts';
import { firstChange, guarded } from '../cases.ts';
import { REPRESENTATIVE_COUNT } from '../check.ts';
import type { Check } from '../check.ts';

const SYNTAXES = ['jsn', 'rson'] as const;

/** A generated document, with the library's result as JSON or its reason for refusing. */
interface Document {
  text: string;
  options: ReadOptions;
  json?: string;
  refusal?: string;
}

function faultOf({ text, options, json, refusal }: Document, syntax: ReadOptions['syntax']) {
  const ours = read(text, { ...options, syntax, encoding: 'none', numbers: 'float' });
  const error = ours.problems.find(isError);
  if (json === undefined) return error ? undefined : `we accept what they refuse with ${refusal}`;
  if (error) return `they accept what we refuse at line ${error.line}: ${error.message}`;
  const theirs = read(json, { syntax: 'json', encoding: 'none', numbers: 'float' });
  const change = firstChange(theirs.value!, ours.value!);
  return change && `from their value to ours, ${change}`;
}

/** Values and refusals, against the real jsn and rson on generated documents. */
export const syntaxes: Check = {
  name: 'syntaxes',
  releases: ['legacy'],
  run({ python, count, seed, wants, record, summarise }) {
    for (const syntax of SYNTAXES.filter(wants)) {
      const args = [syntax, `--count=${count}`, `--seed=${seed}`];
      const documents = python.lines<Document>('config_documents.py', args);
      for (const [index, document] of documents.entries()) {
        const fault = guarded(() => faultOf(document, syntax));
        record(
          `${syntax} #${index}`,
          fault && `${fault}\n${document.text}\n${JSON.stringify(document.options)}`,
        );
      }
      const accepted = documents.filter(({ json }) => json !== undefined).length;
      if (count >= REPRESENTATIVE_COUNT && accepted < count * 0.8)
        record(syntax, `the library read only ${accepted} of ${count} documents; check the generator`);
      summarise(syntax, `${accepted} read, ${documents.length - accepted} refused`);
    }
  },
};
