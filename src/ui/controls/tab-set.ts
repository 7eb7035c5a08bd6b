import type { HTMLAttributes, HTMLButtonAttributes } from 'svelte/elements';

const STEPS: Partial<Record<string, (index: number, count: number) => number>> = {
  ArrowRight: (index, count) => (index + 1) % count,
  ArrowLeft: (index, count) => (index + count - 1) % count,
  Home: () => 0,
  End: (_, count) => count - 1,
};

function moveFocus(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
  const tabs = [...(event.currentTarget.parentElement?.querySelectorAll<HTMLElement>('[role="tab"]') ?? [])];
  const next = STEPS[event.key]?.(tabs.indexOf(event.currentTarget), tabs.length);
  if (next === undefined) return;
  event.preventDefault();
  tabs[next].focus();
  tabs[next].click();
}

/** The attributes of tabs and their panels. Tabs are on screen from the start, and so cannot wait for bits-ui. */
export class TabSet<Name extends string> {
  readonly #id: string;
  readonly #shown: () => Name;
  readonly #choose: (name: Name) => void;

  /** `choose` also hears of a click on the tab that is already shown. */
  constructor(id: string, shown: () => Name, choose: (name: Name) => void) {
    this.#id = id;
    this.#shown = shown;
    this.#choose = choose;
  }

  tab(name: Name): HTMLButtonAttributes {
    const isShown = name === this.#shown();
    return {
      type: 'button',
      role: 'tab',
      id: `${this.#id}-${name}-tab`,
      'aria-controls': `${this.#id}-${name}-panel`,
      'aria-selected': isShown,
      tabindex: isShown ? 0 : -1,
      onclick: () => this.#choose(name),
      onkeydown: moveFocus,
    };
  }

  panel(name: Name): HTMLAttributes<HTMLElement> {
    return {
      role: 'tabpanel',
      id: `${this.#id}-${name}-panel`,
      'aria-labelledby': `${this.#id}-${name}-tab`,
      hidden: name !== this.#shown(),
      tabindex: -1,
    };
  }
}
