import { LIMITS, LimitError } from '../../codec/value/limits.ts';
import { settingsFor } from '../../codec/value/options.ts';
import { grouped } from '../../codec/value/strings.ts';
import {
  DOCUMENT_MEMBERS,
  EMPTY_DOCUMENT,
  INPUT_MEMBERS,
  OUTPUT_MEMBERS,
  sizeOf,
  type PlaygroundDocument,
} from '../../workspace/document.ts';
import { LINK_LENGTH } from '../../workspace/limits.ts';
import { formatFragment, parseFragment } from '../../workspace/links/fragment.ts';
import { pack } from '../../workspace/links/packed.ts';
import { DEFAULT_BASE } from '../arguments/commands.ts';
import { readOptionsFor } from '../arguments/reading.ts';
import { targetOf } from '../arguments/target.ts';
import type { Message } from '../report/message.ts';
import { Document } from './document.ts';
import type { Job, Task } from './job.ts';

/** What the page would hold after opening the file and its imports, and choosing what the flags say. */
async function pageDocument(
  { call, inputs: [source] }: Job,
  { imports, reading }: Document,
): Promise<PlaygroundDocument> {
  const files = [...imports.found].map(([name, { text }]) => ({ name, text }));
  // An answer to no known prompt may be a password under a mistyped path.
  const prompts = reading.questions.filter(({ secret }) => !secret).map(({ path }) => path);
  const answers = Object.entries(call.reading.answers ?? {}).filter(([path]) => prompts.includes(path));
  const given = { ...readOptionsFor(source, call), files, answers: Object.fromEntries(answers) };
  const { encoding, options } = await targetOf(call);
  const output = { ...EMPTY_DOCUMENT.output.exact, ...settingsFor(OUTPUT_MEMBERS, call.writing) };
  const library = options.library ? { [encoding.id]: options.library } : {};
  return {
    ...EMPTY_DOCUMENT,
    ...settingsFor(DOCUMENT_MEMBERS, { ...EMPTY_DOCUMENT, ...call.reading, ...call.writing, library }),
    ...(call.own.to && { [encoding.role]: encoding.id }),
    input: {
      ...settingsFor(INPUT_MEMBERS, given),
      ...(source.path !== undefined && { fileName: source.within }),
      // A Buffer would turn itself into JSON its own way.
      content: new Uint8Array(source.bytes),
    },
    output: { exact: output, compat: output },
  };
}

function tooLarge(document: PlaygroundDocument): string {
  return sizeOf(document) > LIMITS.linkBytes
    ? new LimitError('linkBytes', 'This input').message
    : `Even compressed, this input is past the link length limit of ${grouped(LINK_LENGTH)} characters.`;
}

/** A broken file gets its link too, since the page is where to mend it. */
export const link: Task = async (job, onProgress) => {
  // The page has no environment but what --env gives, and a link must carry no more.
  const document = new Document(job.inputs[0], { ...job, env: {} }, onProgress);
  const { name: file, imports, reading } = document;
  const opened = await pageDocument(job, document);
  const packed = pack(opened);
  if (packed === undefined) {
    const advice = 'Open the file in the page, or send the file itself.';
    return { messages: [{ file, severity: 'error', code: 'limit', message: tooLarge(opened), advice }] };
  }
  const messages = reading.findings
    .filter(({ code }) => code === 'missing-import')
    .map((finding): Message => ({ ...document.messageOf(imports.explain(finding)), severity: 'warning' }));
  if (imports.found.size > 0) {
    const names = [...imports.found.keys()].map((name) => imports.shownName(name)).join(', ');
    messages.push({ file, severity: 'info', code: 'imports', message: `The link also holds ${names}.` });
  }
  const base = new URL(job.call.own.base ?? DEFAULT_BASE);
  const { view, focus } = parseFragment(base.hash);
  const fragment = formatFragment(packed, view, focus);
  return { messages, text: `${base.href.split('#')[0]}${fragment}\n` };
};
