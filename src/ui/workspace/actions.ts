import type { PlaygroundDocument } from '../../workspace/document.ts';
import type { Drafts } from '../../workspace/drafts/drafts.ts';
import { workspaceFileName, writeWorkspaceFile } from '../../workspace/stored/workspace-file.ts';
import { saveFile } from '../controls/save-file.ts';
import { toast } from '../controls/toast.svelte.ts';

export function saveWorkspace(document: PlaygroundDocument): void {
  saveFile(workspaceFileName(document), writeWorkspaceFile(document));
}

/** Saves a draft without showing it: as its own text, or as a workspace file if it has more than one. */
export async function downloadDraft(drafts: Drafts | undefined, id: string): Promise<void> {
  const document = (await drafts?.load(id))?.document;
  if (!document) return void toast('That draft has been deleted.', { tone: 'danger' });
  const { content, fileName = 'draft.txt', files } = document.input;
  if (files.length > 0 || document.other.content.length > 0) saveWorkspace(document);
  else saveFile(fileName, content, 'application/octet-stream');
}
