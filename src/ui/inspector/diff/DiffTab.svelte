<script lang="ts">
  import type { Pane } from '../../../../worker/protocol.ts';
  import { getPlayground } from '../../context.ts';
  import Segmented from '../../controls/Segmented.svelte';
  import type { Option } from '../../controls/types.ts';
  import Toolbar from '../Toolbar.svelte';
  import { choices } from '../choices.svelte.ts';
  import AdviceLink from '../matrix/AdviceLink.svelte';
  import ChangeTable from './ChangeTable.svelte';
  import TextChanges from './TextChanges.svelte';

  type Choice = Pane | 'meaning' | 'text';

  const TEXT: Option<Choice> = { value: 'text', label: 'Text' };
  const ENCODE_OPTIONS: Option<Choice>[] = [
    { value: 'exact', label: 'Exact' },
    { value: 'compat', label: 'Compat' },
    TEXT,
  ];
  const COMPARE_OPTIONS: Option<Choice>[] = [{ value: 'meaning', label: 'Meaning' }, TEXT];

  const playground = getPlayground();
  const comparing = $derived(playground.document.mode === 'compare');
  const list = $derived(comparing ? 'comparison' : choices.diffPane);
  const hasLoss = $derived(playground.report?.outputs?.[choices.diffPane].verdict === 'changed');

  function choose(choice: Choice): void {
    choices.diffAsText = choice === 'text';
    if (choice === 'exact' || choice === 'compat') choices.diffPane = choice;
  }
</script>

<Toolbar size={hasLoss ? 'medium' : 'small'}>
  {#if hasLoss}<AdviceLink />{/if}
  <Segmented
    small
    label="Diff of"
    value={choices.diffAsText ? 'text' : comparing ? 'meaning' : choices.diffPane}
    options={comparing ? COMPARE_OPTIONS : ENCODE_OPTIONS}
    onChange={choose}
  />
</Toolbar>
{#if choices.diffAsText}
  <TextChanges {comparing} />
{:else}
  {#key list}<ChangeTable {list} />{/key}
{/if}
