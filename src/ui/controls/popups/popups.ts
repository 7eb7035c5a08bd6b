// All that is built on bits-ui, which is a third of the page's script and draws nothing until something opens.

export { default as DialogPopup } from './DialogPopup.svelte';
export { default as MenuPopup } from './MenuPopup.svelte';
export { default as PopoverPopup } from './PopoverPopup.svelte';
export { default as SelectPopup } from './SelectPopup.svelte';
