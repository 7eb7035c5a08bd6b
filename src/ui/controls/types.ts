import type { LucideIcon } from '@lucide/svelte';

export type Tone = 'neutral' | 'accent' | 'good' | 'warning' | 'danger';

export interface MenuItem {
  label: string;
  detail?: string;
  icon?: LucideIcon;
  disabled?: boolean;
  onSelect(): void;
}

export interface Option<T> {
  value: T;
  label: string;
  /** A second line. */
  detail?: string;
  /** A few words at the end of the first line. */
  note?: string;
}

export interface OptionGroup<T> {
  /** Groups with the same section form one column, where there is room, under this title. */
  section?: string;
  heading?: string;
  options: Option<T>[];
}
