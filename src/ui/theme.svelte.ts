import { MediaQuery } from 'svelte/reactivity';

export type ThemeChoice = 'system' | 'light' | 'dark';

/** public/theme.js reads the same key before the first paint. */
const STORAGE_KEY = 'roundtrip.theme';

function storedChoice(): ThemeChoice {
  if (document.documentElement.hasAttribute('data-embed')) return 'system';
  try {
    const stored = localStorage.getItem(STORAGE_KEY);
    return stored === 'light' || stored === 'dark' ? stored : 'system';
  } catch {
    return 'system';
  }
}

class Theme {
  readonly #systemIsDark = new MediaQuery('prefers-color-scheme: dark');
  choice = $state(storedChoice());
  readonly resolved = $derived(
    this.choice === 'system' ? (this.#systemIsDark.current ? 'dark' : 'light') : this.choice,
  );

  choose(choice: ThemeChoice): void {
    this.choice = choice;
    try {
      localStorage.setItem(STORAGE_KEY, choice);
    } catch {
      // The choice then lasts until the page closes.
    }
  }
}

export const theme = new Theme();
