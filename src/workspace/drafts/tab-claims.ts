import type { TabClaims } from './storage.ts';
import { unlessBlocked } from './unless-blocked.ts';

// Browsers keep these names, so they never change.
const TAB_DRAFT = 'roundtrip:draft';
const LOCK = 'roundtrip:draft:';
const LEASE = 'roundtrip:lease:';

const RENEWAL_MS = 60 * 60 * 1000;
/** Long enough for a tab that the browser has put to sleep. Only a crash leaves a lease to run out. */
const LEASE_MS = 24 * RENEWAL_MS;

class TabMemory {
  get remembered(): string | undefined {
    return unlessBlocked(() => sessionStorage.getItem(TAB_DRAFT)) ?? undefined;
  }

  set remembered(id: string | undefined) {
    unlessBlocked(() => (id ? sessionStorage.setItem(TAB_DRAFT, id) : sessionStorage.removeItem(TAB_DRAFT)));
  }
}

/** The browser frees a lock when its tab closes or crashes. */
class LockClaims extends TabMemory implements TabClaims {
  #release: (() => void) | undefined;
  #gone: Promise<unknown> = Promise.resolve();

  claim(id: string): Promise<boolean> {
    this.release();
    const released = new Promise<void>((release) => (this.#release = release));
    return new Promise((answer) => {
      const hold = (lock: Lock | null): Promise<void> | undefined => {
        answer(lock !== null);
        return lock ? released : undefined;
      };
      // After the last lock has really gone, since it may be this very one.
      this.#gone = this.#gone
        .then(() => navigator.locks.request(LOCK + id, { ifAvailable: true }, hold))
        .catch(() => answer(false));
    });
  }

  release(): void {
    this.#release?.();
  }

  async claimed(): Promise<string[]> {
    try {
      const { held = [] } = await navigator.locks.query();
      return held.flatMap(({ name }) => (name?.startsWith(LOCK) ? [name.slice(LOCK.length)] : []));
    } catch {
      return [];
    }
  }
}

/** Pages served without TLS have no locks, so there a tab notes its draft in `localStorage` while it is open. */
class LeaseClaims extends TabMemory implements TabClaims {
  #held: string | undefined;

  constructor() {
    super();
    addEventListener('pagehide', () => this.#withdraw());
    addEventListener('pageshow', () => this.#renew());
    setInterval(() => this.#renew(), RENEWAL_MS);
  }

  claim(id: string): Promise<boolean> {
    this.release();
    if (!this.#leased().includes(id)) this.#held = id;
    this.#renew();
    return Promise.resolve(this.#held === id);
  }

  release(): void {
    this.#withdraw();
    this.#held = undefined;
  }

  claimed(): Promise<string[]> {
    return Promise.resolve(this.#leased());
  }

  #renew(): void {
    if (this.#held) unlessBlocked(() => localStorage.setItem(LEASE + this.#held, String(Date.now())));
  }

  #withdraw(): void {
    if (this.#held) unlessBlocked(() => localStorage.removeItem(LEASE + this.#held));
  }

  #leased(): string[] {
    const live: string[] = [];
    unlessBlocked(() => {
      for (const key of Object.keys(localStorage).filter((name) => name.startsWith(LEASE))) {
        if (Date.now() - Number(localStorage.getItem(key)) < LEASE_MS) live.push(key.slice(LEASE.length));
        else localStorage.removeItem(key);
      }
    });
    return live;
  }
}

export function tabClaims(): TabClaims {
  return navigator.locks ? new LockClaims() : new LeaseClaims();
}
