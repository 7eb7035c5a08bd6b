<script lang="ts">
  const { label, onPick }: { label: string; onPick(files: File[]): void } = $props();
  let input: HTMLInputElement;

  export function ask(): void {
    input.click();
  }

  function handleChange(): void {
    onPick([...(input.files ?? [])]);
    // Picking the same file again must count as a change.
    input.value = '';
  }
</script>

<input bind:this={input} type="file" multiple hidden aria-label={label} onchange={handleChange} />
