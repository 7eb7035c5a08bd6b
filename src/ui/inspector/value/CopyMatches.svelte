<script lang="ts">
  import type { MatchesForm, Search } from '../../../../worker/inspector/protocol.ts';
  import { plural } from '../../../codec/value/strings.ts';
  import { getPlayground } from '../../context.ts';
  import Button from '../../controls/Button.svelte';
  import Menu from '../../controls/Menu.svelte';
  import { Extractor } from './extractor.ts';

  const { search, total }: { search: Search; total: number } = $props();

  const FORMS: { form: MatchesForm; label: string; detail: string }[] = [
    { form: 'json', label: 'As JSON', detail: 'One array' },
    { form: 'lines', label: 'As lines', detail: 'One JSON value on each line' },
    { form: 'paths', label: 'As paths', detail: 'One path on each line' },
  ];

  const extractor = new Extractor(getPlayground());

  function copy(form: MatchesForm): void {
    const asked = search;
    extractor.copy((api) => api.extractMatches(asked, form), plural(total, 'match', 'matches'));
  }
</script>

<Menu groups={[FORMS.map(({ form, ...item }) => ({ ...item, onSelect: () => copy(form) }))]}>
  {#snippet trigger(props)}
    <Button {...props} small chevron disabled={total === 0}>Copy matches</Button>
  {/snippet}
</Menu>
