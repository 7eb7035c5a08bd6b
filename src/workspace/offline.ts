const CHECK_EVERY_MS = 60 * 60 * 1000;

/**
 * Has the service worker keep the site for use offline. A new version waits, and `onUpdate` is told of it;
 * nothing here reloads the page.
 */
export async function keepOffline(onUpdate: () => void): Promise<void> {
  const { serviceWorker } = navigator;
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
  await new Promise<void>((resolve) => {
    waiting.addEventListener('statechange', () => waiting.state !== 'activating' && resolve());
    waiting.postMessage({ type: 'SKIP_WAITING' });
  });
}
