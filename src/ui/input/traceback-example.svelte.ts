import { untrack } from 'svelte';
import type { OpenExample } from '../../workspace/examples/example.ts';
import { mayBeTraceback } from '../../workspace/tracebacks/sign.ts';
import type { Workspace } from '../../workspace/workspace.svelte.ts';

/**
 * The example for the traceback in the input. It opens by itself after a paste, unless the text also holds a value.
 * A link, a draft or typing only has it offered. Call it while a component is being set up.
 */
export function tracebackExample(workspace: Workspace): { readonly title?: string; open(): void } {
  const { playground } = workspace;
  let example = $state.raw<OpenExample>();
  const open = (): void =>
    example && workspace.showExample({ ...example, answers: playground.document }, { tab: 'Matrix' });

  $effect(() => {
    const { document, reported, report } = playground;
    const { content } = document.input;
    if (reported !== document || !report) return;
    const { state, assumptions } = report.input;
    const isProgram = state === 'good' && assumptions.first.some(({ kind }) => kind === 'subject');
    if (document.mode !== 'encode' || isProgram || !mayBeTraceback(content))
      return void (example = undefined);
    const opensItself = state !== 'good' && untrack(() => playground.pasted?.input.content === content);
    void import('../../workspace/tracebacks/example-for.ts').then(
      ({ exampleFor }) => {
        if (playground.document !== document) return;
        example = exampleFor(content);
        if (opensItself) open();
      },
      // The text is then read like any other.
      () => undefined,
    );
  });

  return {
    get title() {
      return example?.title;
    },
    open,
  };
}
