import type { Remedy } from '../../../codec/advice/remedy.ts';
import type { Playground } from '../../../workspace/playground.svelte.ts';
import { encodingLabel } from '../../catalog-menus.ts';
import { view } from '../../view.svelte.ts';

/** Such as `orjson with option=orjson.OPT_NON_STR_KEYS and a default function`. */
export function remedyName({ catalog }: Playground, remedy: Remedy): string {
  const extras = [remedy.arguments.join(', '), remedy.hook && `a ${remedy.hook}`].filter(Boolean);
  return [encodingLabel(catalog, remedy.encoding), extras.join(' and ')].filter(Boolean).join(' with ');
}

/** Puts the library in its pane, called as the remedy calls it. */
export function showInPane(playground: Playground, { encoding, settings }: Remedy): void {
  const pane = playground.catalog?.encodings.find(({ id }) => id === encoding)?.role;
  if (!pane) return;
  playground.setLibraryOptions(encoding, settings);
  playground.update({ [pane]: encoding });
  view.front = pane;
  view.isInspectorMaximised = false;
}
