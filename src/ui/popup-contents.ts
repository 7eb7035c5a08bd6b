import { LateModule } from './controls/late-module.svelte.ts';

/** What the popovers and small dialogs hold, in one chunk. */
export const popupContents = new LateModule(() => import('./popup-content-list.ts'));
