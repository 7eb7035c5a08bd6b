import { HEAD_LENGTH } from '../../../worker/limits.ts';
import type { Side } from '../../../worker/protocol.ts';
import { LimitError, LIMITS } from '../../codec/value/limits.ts';
import { plural } from '../../codec/value/strings.ts';
import { commandFor } from '../../workspace/command-line.ts';
import {
  EMPTY_INPUT,
  type ImportedFile,
  type InputDocument,
  type PlaygroundDocument,
} from '../../workspace/document.ts';
import { isLarge } from '../../workspace/early.ts';
import type { Playground, Ticket } from '../../workspace/playground.svelte.ts';
import { startsAsWorkspaceFile } from '../../workspace/stored/workspace-file.ts';
import type { Workspace } from '../../workspace/workspace.svelte.ts';
import { copyText } from '../controls/clipboard.ts';
import { toast } from '../controls/toast.svelte.ts';
import { formatBytes } from '../byte-sizes.ts';
import { withFiles } from './imports.ts';
import { offerUndo } from './offer-undo.ts';
import { planOpening, type OpenedFile, type OpeningPlan } from './opening-plan.ts';

function inputFrom({ name, bytes }: OpenedFile, files: ImportedFile[] = []): InputDocument {
  return { ...EMPTY_INPUT, content: bytes, fileName: name, files };
}

function documentWith(playground: Playground, side: Side, input: InputDocument): PlaygroundDocument {
  return { ...playground.document, [side]: input, adapts: true, title: '', note: '' };
}

/** Opening a document keeps the one before it among the drafts. */
export function replaceInput(
  playground: Playground,
  side: Side,
  input: InputDocument,
  ticket?: Ticket,
): void {
  playground.open(documentWith(playground, side, input), ticket);
}

function addImports(playground: Playground, side: Side, added: ImportedFile[]): void {
  const { files } = playground.document[side];
  const replaced = files.filter((file) =>
    added.some(({ name, text }) => name === file.name && text !== file.text),
  );
  playground.updateInput(side, { files: withFiles(files, added) });
  if (replaced.length === 0) return;
  const run = (): void =>
    playground.updateInput(side, { files: withFiles(playground.document[side].files, replaced) });
  offerUndo(playground, `Replaced ${replaced.map(({ name }) => name).join(', ')}.`, run);
}

function carryOut(playground: Playground, side: Side, plan: OpeningPlan, ticket?: Ticket): void {
  if (plan.as === 'imports') return addImports(playground, side, plan.files);
  if (plan.as === 'comparison') {
    const [input, other] = [inputFrom(plan.left), inputFrom(plan.right)];
    return playground.open({ ...playground.document, mode: 'compare', input, other, title: '', note: '' });
  }
  replaceInput(playground, side, inputFrom(plan.main, plan.imports), ticket);
  if (plan.ignored > 0)
    toast(`Opened ${plan.main.name}, and left out ${plural(plan.ignored, 'file')} that it does not import.`, {
      tone: 'warning',
    });
}

async function opened(file: File, length?: number): Promise<OpenedFile> {
  return { name: file.name, bytes: new Uint8Array(await file.slice(0, length).arrayBuffer()) };
}

/** Opens picked or dropped files, or says why not and changes nothing. */
export async function openFiles(
  workspace: Workspace,
  side: Side,
  files: File[],
  toTabs = false,
): Promise<void> {
  if (files.length === 0) return;
  // A file that cannot be read fails again below, and is reported there.
  const head = files.length === 1 ? await opened(files[0], HEAD_LENGTH).catch(() => undefined) : undefined;
  if (head && startsAsWorkspaceFile(head.bytes)) return workspace.openWorkspaceFile(files[0]);
  const { playground } = workspace;
  const names = files.length === 1 ? files[0].name : `This set of ${files.length} files`;
  const size = files.reduce((total, file) => total + file.size, 0);
  if (size > LIMITS.inputBytes) {
    const { message } = new LimitError('inputBytes', `${names} (${formatBytes(size)})`);
    const command = commandFor(
      files.reduce((largest, file) => (file.size > largest.size ? file : largest)).name,
    );
    return toast(`${message} The command takes JSON of any size: ${command}`, {
      tone: 'danger',
      action: { label: 'Copy the command', run: () => void copyText(command, 'Copied the command.') },
    });
  }
  const isJsn = playground.report?.[side]?.syntax === 'jsn';
  // Beside a jsn document, the file may be an import.
  const isForeseen = head && isLarge(head.bytes, size) && !isJsn && !toTabs;
  const ticket = isForeseen
    ? playground.foresee(documentWith(playground, side, inputFrom(head)), side, files[0])
    : undefined;
  let plan: OpeningPlan;
  try {
    const read = await Promise.all(files.map((file) => opened(file)));
    plan = planOpening(read, playground.document[side], isJsn, toTabs);
  } catch (error) {
    if (isForeseen) playground.analyse();
    const reason = error instanceof Error ? error.message : String(error);
    return toast(`Nothing was opened: ${reason.replace(/\.$/, '')}.`, { tone: 'danger' });
  }
  carryOut(playground, side, plan, await ticket);
}
