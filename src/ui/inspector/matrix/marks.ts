import type { LucideIcon } from '@lucide/svelte';
import Check from '@lucide/svelte/icons/check';
import CircleHelp from '@lucide/svelte/icons/circle-question-mark';
import EqualApproximately from '@lucide/svelte/icons/equal-approximately';
import Unlink from '@lucide/svelte/icons/unlink';
import X from '@lucide/svelte/icons/x';
import type { MatrixRow } from '../../../../worker/inspector/protocol.ts';
import type { Tone } from '../../controls/types.ts';

export type CellVerdict = MatrixRow['cells'][number]['verdict'];

/** What becomes of one type. Each has its own shape, so that the grid reads without colour. */
export const MARKS: Record<CellVerdict, { icon: LucideIcon; tone: Tone; word: string }> = {
  lossless: { icon: Check, tone: 'good', word: 'kept' },
  changed: { icon: EqualApproximately, tone: 'warning', word: 'changed' },
  unreadable: { icon: Unlink, tone: 'danger', word: 'unreadable' },
  refused: { icon: X, tone: 'danger', word: 'refused' },
  unknown: { icon: CircleHelp, tone: 'accent', word: 'can’t tell' },
};

export const VERDICTS = Object.keys(MARKS) as CellVerdict[];
