import { takeTrip } from '../../../src/codec/diff/verdict.ts';
import { geojson } from '../../../src/codec/encodings/geojson/geojson.ts';
import { read, write } from '../../../src/codec/index.ts';
import { isError } from '../../../src/codec/value/problems.ts';
import { guarded } from '../cases.ts';
import type { Check } from '../check.ts';

interface Document {
  text: string;
  rewritten: string;
}

/** Typed geometries, which no generated Python value can spell: their rounding and their order of members. */
export const geojsonDocuments: Check = {
  name: 'geojson-documents',
  releases: ['legacy'],
  run({ python, count, seed, record, wants, summarise }) {
    if (!wants('geojson')) return;
    const documents = python.lines<Document>('geojson_documents.py', [String(count), String(seed)]);
    for (const [index, { text, rewritten }] of documents.entries()) {
      const fault = guarded(() => {
        const { value, problems } = read(text, { encoding: 'geojson' });
        const error = problems.find(isError);
        if (error) return `${error.message}\ntext   ${text}`;
        const ours = write(takeTrip(value!, geojson).back!, 'geojson').text;
        return ours === rewritten ? undefined : `text   ${text}\nours   ${ours}\ntheirs ${rewritten}`;
      });
      record(`#${index}`, fault);
    }
    summarise('geojson documents', `${documents.length} read, read back and written again`);
  },
};
