import { createContext } from 'svelte';
import type { Playground } from '../workspace/playground.svelte.ts';

export const [getPlayground, setPlayground] = createContext<Playground>();
