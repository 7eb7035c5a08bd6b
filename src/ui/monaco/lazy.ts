// The only way in to Monaco. Everything that this file reaches stays out of the first download.

export { prepare } from './appearance.ts';
export { colourLines, colourProgram } from './languages/register.ts';
export { default as MonacoDiff } from './MonacoDiff.svelte';
export { default as MonacoOutput } from './MonacoOutput.svelte';
export { default as MonacoSource } from './MonacoSource.svelte';
