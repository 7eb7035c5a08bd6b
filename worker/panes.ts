import type { Pane } from './protocol.ts';

export const PANES: readonly Pane[] = ['exact', 'compat'];
