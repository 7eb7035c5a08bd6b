<script lang="ts">
  import ExternalLink from '@lucide/svelte/icons/external-link';
  import { pageAddress } from '../../workspace/browser.ts';
  import { getPlayground } from '../context.ts';
  import { documentLink } from './document-link.svelte.ts';

  const playground = getPlayground();
  const link = documentLink(() => playground.document);
</script>

<a href={link.shown({ embed: false, presentation: false }) ?? pageAddress()} target="_blank" rel="noopener">
  Open in Roundtrip<ExternalLink aria-hidden="true" />
</a>

<style>
  a {
    display: inline-flex;
    align-items: center;
    gap: 0.375rem;
    min-height: var(--control-height-small);
    font-weight: 500;
    text-decoration: none;
    white-space: nowrap;
  }

  a:hover {
    text-decoration: underline;
  }
</style>
