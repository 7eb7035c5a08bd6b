<script lang="ts">
  import type { HTMLTextareaAttributes } from 'svelte/elements';
  import type { ColouredRun } from './source.ts';

  // A native textarea laid over a copy of its text, which has the line numbers and the colours.

  interface Props extends HTMLTextareaAttributes {
    text: string;
    firstLine: number;
    colour?: (text: string) => ColouredRun[][];
    /** The first and last line of the selected value, counted from 0 like `faultyLines`. */
    selectedLines?: [number, number];
    faultyLines?: number[];
    element?: HTMLTextAreaElement;
  }

  let {
    text,
    firstLine,
    colour,
    selectedLines = [-1, -1],
    faultyLines = [],
    element = $bindable(),
    ...rest
  }: Props = $props();

  const lines: ColouredRun[][] = $derived(colour?.(text) ?? text.split('\n').map((line) => [{ text: line }]));
  const digits = $derived(Math.max(3, String(firstLine + lines.length - 1).length));
</script>

<div class="scroller">
  <div class="sheet" style:--digits={digits}>
    <div class="copy" aria-hidden="true">
      {#each lines as runs, index (index)}
        <div
          class="line"
          class:selected={index >= selectedLines[0] && index <= selectedLines[1]}
          class:faulty={faultyLines.includes(index)}
          data-number={firstLine + index}
        >
          {#each runs as run, position (position)}<span
              style:color={run.colour && `var(--code-${run.colour})`}
            >
              {run.text}
            </span>{/each}
        </div>
      {/each}
    </div>
    <textarea
      bind:this={element}
      value={text}
      spellcheck="false"
      autocapitalize="off"
      autocomplete="off"
      {...{ autocorrect: 'off' }}
      {...rest}></textarea>
  </div>
</div>

<style>
  .scroller {
    height: 100%;
    overflow-y: auto;
    font: var(--text-code) / var(--line-code) var(--font-code);
  }

  .sheet {
    --gutter: calc(var(--digits) * 1ch + 22px);
    position: relative;
    min-height: 100%;
  }

  .copy,
  textarea {
    padding: 8px 12px 8px var(--gutter);
    font-variant-ligatures: none;
    overflow-wrap: break-word;
    tab-size: 4;
  }

  .line {
    position: relative;
    min-height: var(--line-code);
    white-space: pre-wrap;
  }

  .line::before {
    position: absolute;
    right: calc(100% + 16px);
    color: var(--code-line-number);
    content: attr(data-number);
    white-space: nowrap;
  }

  .selected,
  .faulty {
    background: var(--band);
    /* Carries the band out under the line numbers. */
    box-shadow: 0 0 0 100vw var(--band);
    clip-path: inset(0 -100vw);
  }

  .selected {
    --band: var(--highlight);
  }

  .faulty {
    --band: var(--danger-soft);
  }

  .faulty span {
    text-decoration: underline wavy var(--danger-text) 1px;
  }

  textarea {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    overflow: hidden;
    border: 0;
    outline: none;
    background: none;
    caret-color: var(--text);
    resize: none;
    -webkit-text-fill-color: transparent;
  }

  textarea::selection {
    background: color-mix(in srgb, var(--accent) 25%, transparent);
  }

  @media (pointer: coarse) {
    /* Phones zoom in on a field with smaller type. */
    .scroller:has(textarea:read-write) {
      font-size: 1rem;
      --line-code: 1.5rem;
    }
  }
</style>
