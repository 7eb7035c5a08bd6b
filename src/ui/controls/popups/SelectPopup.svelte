<script lang="ts" generics="T extends string">
  import Check from '@lucide/svelte/icons/check';
  import { DropdownMenu } from 'bits-ui';
  import HandOver from './HandOver.svelte';
  import './menu.css';
  import { typedOption, TYPING_PAUSE } from '../type-ahead.ts';
  import type { Option, OptionGroup } from '../types.ts';

  interface Props {
    onTrigger(props: Record<string, unknown>): void;
    open: boolean;
    label: string;
    value: T | undefined;
    groups: OptionGroup<T>[];
    onChange(value: T): void;
  }

  let { onTrigger, open = $bindable(), label, value, groups, onChange }: Props = $props();

  const all = $derived(groups.flatMap(({ options }) => options));
  const chosen = $derived(all.find((option) => option.value === value));
  /** A long list has one line for each option, and explains only the one in focus. */
  const isDense = $derived(all.length > 6 && all.some(({ detail }) => detail));
  const sections = $derived([...new Set(groups.flatMap(({ section }) => section ?? []))]);
  let focused = $state.raw<Option<T>>();
  let typed = $state('');
  let isMissed = $state(false);
  let pause: ReturnType<typeof setTimeout> | undefined;

  function forgetTyping(): void {
    clearTimeout(pause);
    typed = '';
    isMissed = false;
  }

  /** Takes the key before the menu's own type-ahead, which knows only how labels start. */
  function typeAhead(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const { key, ctrlKey, metaKey, altKey, currentTarget } = event;
    // A space chooses the option in focus.
    const isLetter = key.length === 1 && key !== ' ';
    if (ctrlKey || metaKey || altKey || !(isLetter || key === 'Backspace')) return;
    event.preventDefault();
    event.stopPropagation();
    typed = isLetter ? typed + key : typed.slice(0, -1);
    const found = typedOption(all, typed, focused);
    isMissed = !found && typed !== '';
    if (found)
      currentTarget.querySelector<HTMLElement>(`[data-option="${CSS.escape(found.value)}"]`)?.focus();
    clearTimeout(pause);
    pause = setTimeout(forgetTyping, TYPING_PAUSE);
  }

  function reset(): void {
    focused = undefined;
    forgetTyping();
  }
</script>

<DropdownMenu.Root bind:open onOpenChange={reset}>
  <DropdownMenu.Trigger>
    {#snippet child({ props })}<HandOver {props} to={onTrigger} />{/snippet}
  </DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content
      aria-label={label}
      align="start"
      sideOffset={6}
      collisionPadding={8}
      preventScroll={false}
    >
      {#snippet child({ props, wrapperProps })}
        <div {...wrapperProps} style:z-index={50}>
          <div
            {...props}
            class={['floating menu', { dense: isDense, wide: sections.length > 1 }]}
            role="menu"
            tabindex="0"
            onkeydowncapture={typeAhead}
          >
            {@render list(groups.filter(({ section }) => section === undefined))}
            {#if sections.length > 0}
              <div class="sections">
                {#each sections as title (title)}
                  <div role="group" aria-label={title}>
                    <div class="section-title" aria-hidden="true">{title}</div>
                    {@render list(groups.filter(({ section }) => section === title))}
                  </div>
                {/each}
              </div>
            {/if}
            {#if isDense}
              <div class="explanation muted" aria-hidden="true">
                <p>{(focused ?? chosen)?.detail}</p>
                <span class={['typed', { missed: isMissed, hint: !typed }]}>
                  {typed ? (isMissed ? `No “${typed}”` : typed) : 'Type to find'}
                </span>
              </div>
            {/if}
          </div>
        </div>
      {/snippet}
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>

{#snippet list(listed: OptionGroup<T>[])}
  {#each listed as { section, heading, options }, index (index)}
    {#if index > 0 && !section}<DropdownMenu.Separator class="menu-separator" />{/if}
    <DropdownMenu.RadioGroup bind:value={() => value ?? '', () => undefined}>
      {#if heading}
        <DropdownMenu.GroupHeading class="menu-heading">{heading}</DropdownMenu.GroupHeading>
      {/if}
      {#each options as option (option.value)}{@render item(option)}{/each}
    </DropdownMenu.RadioGroup>
  {/each}
{/snippet}

{#snippet item(option: Option<T>)}
  <DropdownMenu.RadioItem
    class="menu-item"
    value={option.value}
    data-option={option.value}
    onfocus={() => (focused = option)}
    onSelect={() => onChange(option.value)}
  >
    {#if option === chosen}<Check aria-hidden="true" />{/if}
    <span class="menu-label">{option.label}</span>
    {#if option.note}<span class="menu-note">{option.note}</span>{/if}
    {#if option.detail}<span class={isDense ? 'visually-hidden' : 'menu-detail'}>{option.detail}</span>{/if}
  </DropdownMenu.RadioItem>
{/snippet}

<style>
  .dense {
    --explanation-height: 4.25rem;
    position: relative;
    width: 23rem;
    padding-bottom: 0;
    scroll-padding-bottom: var(--explanation-height);
  }

  .dense :global(.menu-item) {
    min-height: var(--control-height-small);
    padding-block: 0.125rem;
  }

  .sections {
    display: grid;
    gap: 0.25rem 0.5rem;
  }

  .sections:not(:first-child) {
    margin-top: 0.25rem;
    border-top: 1px solid var(--border);
  }

  .section-title {
    margin-bottom: 0.25rem;
    padding: 0.375rem 0.5rem;
    border-bottom: 1px solid var(--border);
    font-weight: 600;
  }

  @media (width >= 48rem) {
    .wide {
      --explanation-height: 3.25rem;
      width: 44rem;
      max-width: none;
    }

    .sections {
      grid-template-columns: 1fr 1fr;
    }
  }

  .typed {
    flex: none;
    max-width: 9rem;
    overflow: hidden;
    color: var(--accent-text);
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .typed.missed,
  .typed.hint {
    color: inherit;
  }

  @media (pointer: coarse), (width < 48rem) {
    .typed.hint {
      display: none;
    }
  }

  .explanation p {
    margin: 0;
  }

  .explanation {
    display: flex;
    justify-content: space-between;
    gap: 1rem;
    position: sticky;
    bottom: 0;
    height: var(--explanation-height);
    margin: 0.25rem -0.25rem 0;
    padding: 0.4375rem 0.75rem;
    overflow: hidden;
    border-top: 1px solid var(--border);
    background: var(--surface-raised);
    font-size: var(--text-small);
  }
</style>
