import { EMPTY_DOCUMENT, type OutputSettings } from '../../workspace/document.ts';

const BYTE_OPTIONS = [
  'sortKeys',
  'asciiOnly',
  'escapeSlash',
  'allowNan',
  'coerceKeys',
  'floatPrecision',
] as const;

/** Whether an option other than the layout overrides the library. */
function overridesLibrary(settings: OutputSettings): boolean {
  return BYTE_OPTIONS.some((option) => settings[option] !== undefined);
}

export function isInitial(settings: OutputSettings): boolean {
  const { layout, numbers } = EMPTY_DOCUMENT.output;
  return settings.layout === layout && settings.numbers === numbers && !overridesLibrary(settings);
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
    const { numbers } = settings;
    if (settings.layout === 'library' && !overridesLibrary(settings)) return { ...this.#left, numbers };
    this.#left = settings;
    return { layout: 'library', numbers };
  }
}
