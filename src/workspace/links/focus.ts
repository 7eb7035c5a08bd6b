import type { Search } from '../../../worker/inspector/protocol.ts';
import type { Pane } from '../../../worker/protocol.ts';

export const TAB_NAMES = ['Value', 'Shape', 'Tags', 'Diff', 'Matrix', 'Problems', 'Code'] as const;

export type TabName = (typeof TAB_NAMES)[number];

/** Where a link points in its document. Each member is the link parameter of that name. */
export interface Focus {
  tab?: TabName;
  /** The output that Diff follows, and that a small screen shows. */
  pane?: Pane;
  path?: string;
  query?: string;
  search?: Search['by'];
}

/** A parameter with choices is written in lower case. One with none holds any text. */
export const FOCUS_CHOICES: { [Name in keyof Required<Focus>]: readonly Focus[Name][] } = {
  tab: TAB_NAMES,
  pane: ['exact', 'compat'],
  path: [],
  query: [],
  search: ['anything', 'key', 'value', 'type', 'path'],
};
