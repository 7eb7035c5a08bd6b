<script lang="ts">
  interface Props {
    label: string;
    value: number | undefined;
    max: number;
    placeholder?: string;
    /** Gets nothing when the field is emptied. */
    onChange(value: number | undefined): void;
  }

  const { label, value, max, placeholder, onChange }: Props = $props();

  function handleInput({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    if (currentTarget.validity.valid)
      onChange(currentTarget.value === '' ? undefined : currentTarget.valueAsNumber);
  }
</script>

<input
  class="field"
  type="number"
  min="0"
  {max}
  {value}
  {placeholder}
  aria-label={label}
  title="A whole number from 0 to {max}"
  oninput={handleInput}
  onblur={({ currentTarget }) => (currentTarget.value = String(value ?? ''))}
/>

<style>
  input {
    width: 4.25em;
  }

  input:invalid {
    outline: 2px solid var(--danger-text);
  }
</style>
