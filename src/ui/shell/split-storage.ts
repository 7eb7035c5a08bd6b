import type { PaneGroupStorage } from 'paneforge';

/** Where storage is blocked, the sizes last until the page closes. */
export const splitStorage: PaneGroupStorage = {
  getItem(name) {
    try {
      return localStorage.getItem(name);
    } catch {
      return null;
    }
  },
  setItem(name, sizes) {
    try {
      localStorage.setItem(name, sizes);
    } catch {
      // Nothing but a convenience is lost.
    }
  },
};
