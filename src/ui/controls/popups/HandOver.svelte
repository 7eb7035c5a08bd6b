<!-- Stands where bits-ui expects a trigger, and passes the trigger's attributes to the button that is drawn already. -->
<script lang="ts">
  type Attributes = Record<string, unknown>;

  const { props, to }: { props: Attributes; to(props: Attributes): void } = $props();

  $effect.pre(() => to(props));
</script>
