const CHECK_EVERY_MS = 60 * 60 * 1000;

let isUpdatingHere = false;

/**
 * Has the service worker keep the site for use offline. A new version waits, and `onUpdate` is told of it;
 * nothing here reloads the page. `onReplaced` is told when another tab lets it take over, which removes the
 * files that this one has yet to load.
 */
export async function keepOffline(onUpdate: () => void, onReplaced: () => void): Promise<void> {
  const { serviceWorker } = navigator;
  let { controller } = serviceWorker;
  serviceWorker.addEventListener('controllerchange', () => {
    if (controller && !isUpdatingHere) onReplaced();
    ({ controller } = serviceWorker);
  });
  const registration = await serviceWorker.register('sw.js');
  const offerWaiting = (): void => {
    if (registration.waiting && registration.active) onUpdate();
  };
  const watchInstalling = (): void => registration.installing?.addEventListener('statechange', offerWaiting);
  registration.addEventListener('updatefound', watchInstalling);
  watchInstalling();
  offerWaiting();
  // An installed page can stay open for weeks. The check fails when offline, which is no news.
  setInterval(() => void registration.update().catch(() => undefined), CHECK_EVERY_MS);
}

/** Lets the waiting version take over, unless another tab has done that already. */
export async function activateUpdate(): Promise<void> {
  const waiting = (await navigator.serviceWorker.getRegistration())?.waiting;
  if (!waiting) return;
  isUpdatingHere = true;
  await new Promise<void>((resolve) => {
    waiting.addEventListener('statechange', () => waiting.state !== 'activating' && resolve());
    waiting.postMessage({ type: 'SKIP_WAITING' });
  });
}
