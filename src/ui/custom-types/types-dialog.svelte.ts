import { LateModule } from '../controls/late-module.svelte.ts';

/** The one Custom types dialog, which is loaded when it is first asked for. */
class TypesDialog {
  readonly #module = new LateModule(() => import('./CustomTypesDialog.svelte'));
  readonly component = $derived(this.#module.content?.default);
  isOpen = $state(false);
  /** The class whose declaration the form starts on. */
  subject = $state<string>();

  async open(subject?: string): Promise<void> {
    this.subject = subject;
    this.isOpen = await this.#module.loadOrSay();
  }
}

export const typesDialog = new TypesDialog();
