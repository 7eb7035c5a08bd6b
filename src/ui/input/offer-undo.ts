import type { Playground } from '../../workspace/playground.svelte.ts';
import { toast } from '../controls/toast.svelte.ts';

/** The offer ends when another document is opened, since `run` would then change that one. */
export function offerUndo(playground: Playground, message: string, run: () => void): void {
  const { generation } = playground;
  toast(message, { action: { label: 'Undo', run }, applies: () => playground.generation === generation });
}
