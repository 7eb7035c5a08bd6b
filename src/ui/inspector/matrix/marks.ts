import type { LucideIcon } from '@lucide/svelte';
import Check from '@lucide/svelte/icons/check';
import EqualApproximately from '@lucide/svelte/icons/equal-approximately';
import Unlink from '@lucide/svelte/icons/unlink';
import X from '@lucide/svelte/icons/x';
import type { Verdict } from '../../../codec/diff/verdict.ts';
import type { Tone } from '../../controls/types.ts';

/** What becomes of one type. Each has its own shape, so that the grid reads without colour. */
export const MARKS: Record<Verdict, { icon: LucideIcon; tone: Tone; word: string }> = {
  lossless: { icon: Check, tone: 'good', word: 'kept' },
  changed: { icon: EqualApproximately, tone: 'warning', word: 'changed' },
  unreadable: { icon: Unlink, tone: 'danger', word: 'unreadable' },
  refused: { icon: X, tone: 'danger', word: 'refused' },
};

export const VERDICTS = Object.keys(MARKS) as Verdict[];
