import type { LucideIcon } from '@lucide/svelte';
import Check from '@lucide/svelte/icons/check';
import CircleX from '@lucide/svelte/icons/circle-x';
import Info from '@lucide/svelte/icons/info';
import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
import type { Severity } from '../../codec/value/problems.ts';
import type { Tone } from './types.ts';

/** Each tone has a shape, so that none relies on colour alone. */
export const TONE_ICONS: Record<Tone, LucideIcon> = {
  neutral: Info,
  accent: Info,
  good: Check,
  warning: TriangleAlert,
  danger: CircleX,
};

export const SEVERITY_TONES: Record<Severity, Tone> = { error: 'danger', warning: 'warning', info: 'accent' };
