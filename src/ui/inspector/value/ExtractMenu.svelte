<script lang="ts">
  import type { PathLanguage, ValueForm } from '../../../../worker/inspector/protocol.ts';
  import { shorten } from '../../../codec/value/strings.ts';
  import { getPlayground } from '../../context.ts';
  import Button from '../../controls/Button.svelte';
  import Menu from '../../controls/Menu.svelte';
  import { Extractor, fileNameFor } from './extractor.ts';

  const FORMS: [ValueForm, string][] = [
    ['json', 'JSON'],
    ['python', 'Python'],
    ['javascript', 'JavaScript'],
  ];
  const LANGUAGES: [PathLanguage, string][] = [
    ['python', 'Python'],
    ['javascript', 'JavaScript'],
    ['jq', 'jq'],
    ['pointer', 'JSON Pointer'],
  ];

  const playground = getPlayground();
  const extractor = new Extractor(playground);

  const groups = $derived.by(() => {
    const { address = [], path = '$' } = playground.selection ?? {};
    const place = shorten(path);
    return [
      FORMS.map(([form, name]) => ({
        label: `Copy as ${name}`,
        onSelect: () => extractor.copy((api) => api.extractValue(address, form), `${place} as ${name}`),
      })),
      [
        {
          label: 'Download as JSON',
          onSelect: () => extractor.download((api) => api.jsonFile(address), fileNameFor(path, 'json')),
        },
        {
          label: 'Open as the document',
          disabled: address.length === 0,
          onSelect: () => extractor.open((api) => api.extractValue(address, 'document'), place),
        },
      ],
      LANGUAGES.map(([language, name]) => ({
        label: `Copy path for ${name}`,
        onSelect: () => extractor.copy((api) => api.extractPath(address, language), `the path for ${name}`),
      })),
    ];
  });
</script>

<Menu {groups}>
  {#snippet trigger(props)}
    <Button
      {...props}
      small
      chevron
      title="Copy, download or open {playground.selection?.path ?? 'the whole value'}"
    >
      Extract
    </Button>
  {/snippet}
</Menu>
