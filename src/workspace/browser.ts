import { browserStorage } from './drafts/browser-storage.ts';
import { keepOffline } from './offline.ts';
import type { Playground } from './playground.svelte.ts';
import { Workspace, type AddressBar } from './workspace.svelte.ts';

/** Caching the whole site waits, so as not to compete with loading the editor. */
const OFFLINE_DELAY_MS = 1000;

/** This page's address, with no fragment. */
export function pageAddress(): string {
  return location.href.split('#', 1)[0];
}

const addressBar: AddressBar = {
  fragment: () => location.hash,
  set: (fragment, how) => history[`${how}State`](null, '', pageAddress() + fragment),
  reload: () => location.reload(),
};

/** Ties a workspace to this tab's address, storage and lifetime, and opens its first document. */
export async function startWorkspace(playground: Playground): Promise<Workspace> {
  const workspace = new Workspace(playground, addressBar, browserStorage);
  const { drafts, notices } = workspace;
  addEventListener('hashchange', () => void workspace.followAddress());
  if (drafts) {
    addEventListener('beforeunload', (event) => {
      if (!drafts.rescue() || workspace.setAside) event.preventDefault();
    });
    // Phones may skip that event, and end a hidden page with none at all.
    addEventListener('pagehide', () => drafts.rescue());
    // A page that hears this has neither crashed nor frozen.
    addEventListener('pagehide', () => drafts.finishOpening());
    document.addEventListener('visibilitychange', () => document.hidden && drafts.rescue());
  }
  await workspace.start();
  if (import.meta.env.PROD && !workspace.view.embed) {
    const offerUpdate = (): void => notices.set('update', 'A new version of Roundtrip is ready.');
    const askForReload = (): void => {
      void drafts?.save();
      notices.set(
        'update',
        'Roundtrip was updated in another tab. Parts of this one may not load until you reload it.',
      );
    };
    // Without TLS, or with storage blocked, there are no service workers, and the page works online only.
    setTimeout(() => void keepOffline(offerUpdate, askForReload).catch(() => undefined), OFFLINE_DELAY_MS);
  }
  return workspace;
}
