import { tick } from 'svelte';
import { LateModule } from './late-module.svelte.ts';

type Attributes = Record<string, unknown>;

const MENU_KEYS = ['Enter', ' ', 'ArrowDown'];

export const popups = new LateModule(() => import('./popups/popups.ts'));

/** Tells whether a popup can open, and says so on the page if not. */
export async function loadPopup(needs?: LateModule<unknown>): Promise<boolean> {
  const [hasPopups, hasNeeds] = await Promise.all([popups.loadOrSay(), needs?.loadOrSay() ?? true]);
  return hasPopups && hasNeeds;
}

/**
 * The button of a menu or a popover, which is drawn before the popup's code has come. Its first use mounts the
 * popup, which then hands over its own attributes. The button stays the same element, and keeps the focus.
 */
export class Opener {
  /** Set once the popup is to be mounted. */
  popups = $state.raw<typeof popups.content>();
  props = $state.raw<Attributes>({});

  readonly #needs: LateModule<unknown> | undefined;

  /** `needs` holds what the popup shows, if that is late too. */
  constructor(kind: 'menu' | 'dialog', open: () => void, needs?: LateModule<unknown>) {
    this.#needs = needs;
    this.props = {
      'aria-haspopup': kind,
      'aria-expanded': false,
      onclick: async () => (await this.mount()) && open(),
      onkeydown: kind === 'menu' ? (event: KeyboardEvent) => this.#openByKey(event) : undefined,
    };
  }

  async mount(): Promise<boolean> {
    const isThere = await loadPopup(this.#needs);
    if (isThere) this.popups = popups.content;
    return isThere;
  }

  readonly handOver = (props: Attributes): void => {
    this.props = props;
  };

  /** A menu starts on its first item only if it hears the key itself. */
  async #openByKey(event: KeyboardEvent): Promise<void> {
    const { key, currentTarget: button } = event;
    if (!MENU_KEYS.includes(key)) return;
    event.preventDefault();
    if (!(await this.mount())) return;
    await tick();
    button?.dispatchEvent(
      new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true, cancelable: true }),
    );
  }
}
