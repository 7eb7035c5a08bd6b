import { LOAD_FAILURE } from '../../workspace/links/open-link.ts';
import { toast } from './toast.svelte.ts';

/** A part of the page that is fetched after the first output. */
export class LateModule<Content> {
  content = $state.raw<Content>();
  failures = $state(0);
  readonly #fetch: () => Promise<Content>;

  constructor(fetch: () => Promise<Content>) {
    this.#fetch = fetch;
  }

  /** Tells whether the content is there. */
  async load(): Promise<boolean> {
    try {
      this.content ??= await this.#fetch();
    } catch {
      this.failures++;
    }
    return this.content !== undefined;
  }

  /** For a control that the user waits on, and that has no place of its own for an error. */
  async loadOrSay(): Promise<boolean> {
    const isThere = await this.load();
    if (!isThere)
      toast(LOAD_FAILURE, { tone: 'danger', action: { label: 'Reload', run: () => location.reload() } });
    return isThere;
  }
}
