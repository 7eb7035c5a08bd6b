<script lang="ts">
  import type { Pane } from '../../../../worker/protocol.ts';
  import { getPlayground } from '../../context.ts';
  import Segmented from '../../controls/Segmented.svelte';
  import type { Option } from '../../controls/types.ts';
  import Toolbar from '../Toolbar.svelte';
  import { view } from '../view.svelte.ts';
  import ChangeTable from './ChangeTable.svelte';
  import TextChanges from './TextChanges.svelte';

  type Choice = Pane | 'meaning' | 'text';

  const TEXT: Option<Choice> = { value: 'text', label: 'Text' };
  const ENCODE_CHOICES: Option<Choice>[] = [
    { value: 'exact', label: 'Exact' },
    { value: 'compat', label: 'Compat' },
    TEXT,
  ];
  const COMPARE_CHOICES: Option<Choice>[] = [{ value: 'meaning', label: 'Meaning' }, TEXT];

  const playground = getPlayground();
  const comparing = $derived(playground.document.mode === 'compare');
  const list = $derived(comparing ? 'comparison' : view.diffPane);

  function choose(choice: Choice): void {
    view.diffAsText = choice === 'text';
    if (choice === 'exact' || choice === 'compat') view.diffPane = choice;
  }
</script>

<Toolbar>
  <Segmented
    small
    label="Diff of"
    value={view.diffAsText ? 'text' : comparing ? 'meaning' : view.diffPane}
    options={comparing ? COMPARE_CHOICES : ENCODE_CHOICES}
    onChange={choose}
  />
</Toolbar>
{#if view.diffAsText}
  <TextChanges {comparing} />
{:else}
  {#key list}<ChangeTable {list} />{/key}
{/if}
