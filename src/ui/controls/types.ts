import type { LucideIcon } from '@lucide/svelte';
import type { Snippet } from 'svelte';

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

/** What a dialog hands on to its popup, which is loaded late. */
export interface DialogProps {
  open: boolean;
  title: string;
  description?: string;
  width?: string;
  children: Snippet;
}

/** The same for a popover. */
export interface PopoverProps {
  title: string;
  children: Snippet;
  /** Beside the title. */
  actions?: Snippet;
  open?: boolean;
  align?: 'start' | 'center' | 'end';
  side?: 'top' | 'bottom';
  width?: string;
  maxHeight?: string;
}
