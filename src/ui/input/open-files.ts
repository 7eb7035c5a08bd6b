import type { Side } from '../../../worker/protocol.ts';
import { LimitError, LIMITS } from '../../codec/value/limits.ts';
import { plural } from '../../codec/value/strings.ts';
import { EMPTY_INPUT, type ImportedFile, type InputDocument } from '../../workspace/document.ts';
import type { Playground } from '../../workspace/playground.svelte.ts';
import { isWorkspaceFile } from '../../workspace/stored/workspace-file.ts';
import type { Workspace } from '../../workspace/workspace.svelte.ts';
import { toast } from '../controls/toast.svelte.ts';
import { formatBytes } from '../byte-sizes.ts';
import { withFiles } from './imports.ts';
import { offerUndo } from './offer-undo.ts';
import { planOpening, type OpenedFile, type OpeningPlan } from './opening-plan.ts';

function inputFrom({ name, bytes }: OpenedFile, files: ImportedFile[] = []): InputDocument {
  return { ...EMPTY_INPUT, content: bytes, fileName: name, files };
}

/** Opening a document keeps the one before it among the drafts. */
export function replaceInput(playground: Playground, side: Side, input: InputDocument): void {
  playground.open({ ...playground.document, [side]: input, adapts: true, title: '', note: '' });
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

function carryOut(playground: Playground, side: Side, plan: OpeningPlan): void {
  if (plan.as === 'imports') return addImports(playground, side, plan.files);
  if (plan.as === 'comparison') {
    const [input, other] = [inputFrom(plan.left), inputFrom(plan.right)];
    return playground.open({ ...playground.document, mode: 'compare', input, other, title: '', note: '' });
  }
  replaceInput(playground, side, inputFrom(plan.main, plan.imports));
  if (plan.ignored > 0)
    toast(`Opened ${plan.main.name}, and left out ${plural(plan.ignored, 'file')} that it does not import.`, {
      tone: 'warning',
    });
}

/** Opens picked or dropped files, or says why not and changes nothing. */
export async function openFiles(
  workspace: Workspace,
  side: Side,
  files: File[],
  toTabs = false,
): Promise<void> {
  if (files.length === 0) return;
  if (files.length === 1 && (await isWorkspaceFile(files[0]))) return workspace.openWorkspaceFile(files[0]);
  const { playground } = workspace;
  const names = files.length === 1 ? files[0].name : `This set of ${files.length} files`;
  const size = files.reduce((total, file) => total + file.size, 0);
  if (size > LIMITS.inputBytes) {
    const { message } = new LimitError('inputBytes', `${names} (${formatBytes(size)})`);
    return toast(message, { tone: 'danger' });
  }
  let plan: OpeningPlan;
  try {
    const opened = await Promise.all(
      files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
    );
    plan = planOpening(
      opened,
      playground.document[side],
      playground.report?.[side]?.syntax === 'jsn',
      toTabs,
    );
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    return toast(`Nothing was opened: ${reason.replace(/\.$/, '')}.`, { tone: 'danger' });
  }
  carryOut(playground, side, plan);
}
