import type { PlaygroundDocument } from '../../workspace/document.ts';
import { LOAD_FAILURE } from '../../workspace/links/open-link.ts';
import { workspaceFileName, writeWorkspaceFile } from '../../workspace/stored/workspace-file.ts';
import { saveFile } from '../controls/save-file.ts';
import { toast } from '../controls/toast.svelte.ts';

export function saveWorkspace(document: PlaygroundDocument): void {
  saveFile(workspaceFileName(document), writeWorkspaceFile(document));
}

/** Waits for a part of the page that is loaded on demand, and says so if it does not come. */
export async function loadPart<T>(loading: Promise<{ default: T }>): Promise<T | undefined> {
  try {
    return (await loading).default;
  } catch {
    toast(LOAD_FAILURE, { tone: 'danger' });
    return undefined;
  }
}
