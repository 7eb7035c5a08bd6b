export { default as OptionControl } from './controls/OptionControl.svelte';
export { default as StepList } from './input/StepList.svelte';
export { default as DownloadForm } from './output/DownloadForm.svelte';
export { default as OutputOptionsForm } from './output/OutputOptionsForm.svelte';
export { default as PaneOptionsForm } from './output/PaneOptionsForm.svelte';
export { default as ShortcutList } from './shell/ShortcutList.svelte';
