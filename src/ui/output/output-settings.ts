import { WRITE_OPTIONS } from '../../codec/encodings/options.ts';
import { INITIAL_OUTPUT, type OutputSettings } from '../../workspace/document.ts';

function isChanged(settings: OutputSettings, names: string[]): boolean {
  return names.some((name) => Reflect.get(settings, name) !== Reflect.get(INITIAL_OUTPUT, name));
}

/** Whether an option other than the layout overrides the library. */
function overridesLibrary(settings: OutputSettings): boolean {
  return isChanged(settings, Object.keys(WRITE_OPTIONS));
}

export function isInitial(settings: OutputSettings): boolean {
  return !isChanged(settings, Object.keys(settings));
}

/** What a pane holds under these settings, in a few words. */
export function viewName(settings: OutputSettings, hasArguments = false): string {
  if (overridesLibrary(settings)) return 'Changed by options';
  if (settings.layout === 'library') return `Library’s ${hasArguments ? 'own' : 'default'} bytes`;
  return settings.layout === 'compact' ? 'Compacted view' : 'Re-indented view';
}

/** Switches between the library's own bytes and the view that was last left for them. */
export class BytesSwitch {
  #left = INITIAL_OUTPUT;

  flip(settings: OutputSettings): OutputSettings {
    if (settings.layout === 'library' && !overridesLibrary(settings)) return this.#left;
    this.#left = settings;
    return { layout: 'library' };
  }
}
