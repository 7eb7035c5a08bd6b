import { editor } from './monaco.ts';

// Monaco cannot read CSS variables, so the page's tokens are copied into it whenever they change.

const THEME = 'roundtrip';
const CODE_COLOURS = ['key', 'string', 'number', 'keyword', 'type', 'reference', 'comment', 'punctuation'];
/** Monaco's colour ids by the token that they take. A suffix is an opacity in hexadecimal. */
const INTERFACE_COLOURS: Record<string, string[]> = {
  surface: ['editor.background', 'editorGutter.background', 'input.background', 'peekViewEditor.background'],
  'surface-raised': [
    'editorWidget.background',
    'editorHoverWidget.background',
    'menu.background',
    'peekViewResult.background',
  ],
  'surface-hover': [
    'editorHoverWidget.statusBarBackground',
    'diffEditor.unchangedRegionBackground',
    'peekViewTitle.background',
  ],
  highlight: [
    'menu.selectionBackground',
    'list.hoverBackground',
    'editor.rangeHighlightBackground',
    'peekViewResult.selectionBackground',
    'list.activeSelectionBackground',
  ],
  text: [
    'editor.foreground',
    'editorCursor.foreground',
    'editorLineNumber.activeForeground',
    'editorWidget.foreground',
    'menu.foreground',
    'input.foreground',
    'peekViewResult.selectionForeground',
    'list.hoverForeground',
    'menu.selectionForeground',
    'list.activeSelectionForeground',
  ],
  'text-selection': [
    'editor.selectionBackground',
    'editor.inactiveSelectionBackground',
    'peekViewEditor.matchHighlightBackground',
    'peekViewResult.matchHighlightBackground',
  ],
  'code-line-number': ['editorLineNumber.foreground'],
  border: [
    'menu.separatorBackground',
    'editorIndentGuide.background1',
    'editorIndentGuide.activeBackground1',
    'diffEditor.diagonalFill',
  ],
  'border-strong': ['editorWidget.border', 'editorHoverWidget.border', 'menu.border', 'input.border'],
  'border-field 50': ['scrollbarSlider.background'],
  'border-field 90': ['scrollbarSlider.hoverBackground', 'scrollbarSlider.activeBackground'],
  'accent-text': [
    'focusBorder',
    'peekView.border',
    'textLink.foreground',
    'editorLink.activeForeground',
    'editorInfo.foreground',
  ],
  'danger-text': ['editorError.foreground'],
  'warning-line': ['editorWarning.foreground', 'editorLightBulb.foreground'],
  'good-soft 80': ['diffEditor.insertedLineBackground'],
  'good-soft': ['diffEditor.insertedTextBackground'],
  'danger-soft 80': ['diffEditor.removedLineBackground'],
  'danger-soft': ['diffEditor.removedTextBackground'],
};

/** The computed style of an element that is given these declarations. */
function measure<T>(declarations: string, read: (style: CSSStyleDeclaration) => T): T {
  const probe = document.body.appendChild(document.createElement('div'));
  probe.style.cssText = `display: none; ${declarations}`;
  const result = read(getComputedStyle(probe));
  probe.remove();
  return result;
}

function hexColour(token: string): string {
  const channels = measure(`color: var(--${token})`, ({ color }) => color.match(/\d+/g) ?? []);
  return `#${channels.map((channel) => Number(channel).toString(16).padStart(2, '0')).join('')}`;
}

function applyTheme(): void {
  editor.defineTheme(THEME, {
    base: document.documentElement.dataset.theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: false,
    rules: CODE_COLOURS.map((token) => ({ token, foreground: hexColour(`code-${token}`) })),
    colors: Object.fromEntries(
      Object.entries(INTERFACE_COLOURS).flatMap(([source, ids]) => {
        const [token, opacity = ''] = source.split(' ');
        const colour = hexColour(token) + opacity;
        return ids.map((id) => [id, colour]);
      }),
    ),
  });
  editor.setTheme(THEME);
}

export function fontOptions(): { fontFamily: string; fontSize: number; lineHeight: number } {
  return measure('font: var(--text-code) / var(--line-code) var(--font-code)', (style) => ({
    fontFamily: style.fontFamily,
    fontSize: parseFloat(style.fontSize),
    lineHeight: parseFloat(style.lineHeight),
  }));
}

/** Call once, before the first editor is made. */
export async function prepare(): Promise<void> {
  // Monaco measures characters once, so the real font has to be there. Without it, the fallback is measured.
  await document.fonts.load(`1em ${fontOptions().fontFamily}`).catch(() => undefined);
  applyTheme();
  new MutationObserver(() => {
    applyTheme();
    const font = fontOptions();
    for (const open of editor.getEditors()) open.updateOptions(font);
  }).observe(document.documentElement, { attributeFilter: ['data-theme', 'data-size'] });
}
