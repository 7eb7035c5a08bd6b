import { createContext } from 'svelte';
import type { Playground } from '../workspace/playground.svelte.ts';
import type { Workspace } from '../workspace/workspace.svelte.ts';

export const [getPlayground, setPlayground] = createContext<Playground>();
export const [getWorkspace, setWorkspace] = createContext<Workspace>();
