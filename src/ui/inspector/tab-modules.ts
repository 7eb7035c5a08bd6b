import type { Component } from 'svelte';
import type { TabName } from '../../workspace/links/focus.ts';
import { LateModule } from '../controls/late-module.svelte.ts';

export const TAB_MODULES: Record<TabName, LateModule<{ default: Component }>> = {
  Diff: new LateModule(() => import('./diff/DiffTab.svelte')),
  Problems: new LateModule(() => import('./problems/ProblemsTab.svelte')),
  Value: new LateModule(() => import('./value/ValueTab.svelte')),
  Shape: new LateModule(() => import('./shape/ShapeTab.svelte')),
  Tags: new LateModule(() => import('./tags/TagsTab.svelte')),
  Matrix: new LateModule(() => import('./matrix/MatrixTab.svelte')),
  Code: new LateModule(() => import('./code/CodeTab.svelte')),
};
