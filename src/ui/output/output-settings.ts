import { WRITE_OPTIONS } from '../../codec/encodings/options.ts';
import { READ_OPTIONS } from '../../codec/read/options.ts';
import { keptIn, settingsFor } from '../../codec/value/options.ts';
import { EMPTY_DOCUMENT, type OutputSettings } from '../../workspace/document.ts';

/** These sit with the output's options, but change the value and not how it is written. */
const OF_READING = keptIn('output', READ_OPTIONS);

function isChanged(settings: OutputSettings, names: string[]): boolean {
  return names.some((name) => Reflect.get(settings, name) !== Reflect.get(EMPTY_DOCUMENT.output, name));
}

/** Whether an option other than the layout overrides the library. */
function overridesLibrary(settings: OutputSettings): boolean {
  return isChanged(settings, Object.keys(WRITE_OPTIONS));
}

export function isInitial(settings: OutputSettings): boolean {
  return !isChanged(settings, Object.keys(settings));
}

/** What a pane holds under these settings, in a few words. */
export function viewName(settings: OutputSettings): string {
  if (overridesLibrary(settings)) return 'Changed by options';
  if (settings.layout === 'library') return 'Library’s default bytes';
  return settings.layout === 'compact' ? 'Compacted view' : 'Re-indented view';
}

/** Switches between the library's default bytes and the view that was last left for them. */
export class BytesSwitch {
  #left = EMPTY_DOCUMENT.output;

  flip(settings: OutputSettings): OutputSettings {
    const kept = settingsFor(OF_READING, settings);
    if (settings.layout === 'library' && !overridesLibrary(settings)) return { ...this.#left, ...kept };
    this.#left = settings;
    return { layout: 'library', ...kept };
  }
}
