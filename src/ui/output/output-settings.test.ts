import { expect, test } from 'vitest';
import type { OutputSettings } from '../../workspace/document.ts';
import { BytesSwitch, viewName } from './output-settings.ts';

test.each([
  [{ layout: 'library' }, 'Library’s default bytes'],
  [{ layout: 0 }, 'Re-indented view'],
  [{ layout: 'compact' }, 'Compacted view'],
  [{ layout: 'library', sortKeys: false }, 'Changed by options'],
])('%j is named %s', (settings, name) => {
  expect(viewName(settings as OutputSettings)).toBe(name);
});

test('the switch comes back to the options that it left', () => {
  const bytesSwitch = new BytesSwitch();
  const own: OutputSettings = { layout: 'tab', sortKeys: true };
  const library = bytesSwitch.flip(own);
  expect(library).toEqual({ layout: 'library' });
  expect(bytesSwitch.flip(library)).toEqual(own);
});
