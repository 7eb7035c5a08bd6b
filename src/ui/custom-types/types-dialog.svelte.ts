import { loadPart } from '../workspace/actions.ts';
import type CustomTypesDialog from './CustomTypesDialog.svelte';

/** The one Custom types dialog, which is loaded when it is first asked for. */
class TypesDialog {
  component = $state.raw<typeof CustomTypesDialog>();
  isOpen = $state(false);
  /** The class whose declaration the form starts on. */
  subject = $state<string>();

  async open(subject?: string): Promise<void> {
    this.component ??= await loadPart(import('./CustomTypesDialog.svelte'));
    this.subject = subject;
    this.isOpen = true;
  }
}

export const typesDialog = new TypesDialog();
