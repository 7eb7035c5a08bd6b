import { fontOptions } from './appearance.ts';
import type { editor } from './monaco.ts';

/** Wrapping measures every line, which is slow for more text than this. */
const WRAP_LENGTH = 200_000;

export function baseOptions(): editor.IEditorOptions {
  return {
    ...fontOptions(),
    automaticLayout: true,
    fixedOverflowWidgets: true,
    minimap: { enabled: false },
    padding: { top: 8, bottom: 8 },
    lineNumbersMinChars: 4,
    lineDecorationsWidth: 0,
    renderLineHighlight: 'none',
    renderFinalNewline: 'on',
    scrollBeyondLastLine: false,
    scrollbar: {
      verticalScrollbarSize: 8,
      horizontalScrollbarSize: 8,
      useShadows: false,
      alwaysConsumeMouseWheel: false,
    },
    overviewRulerBorder: false,
    hideCursorInOverviewRuler: true,
    wrappingIndent: 'indent',
    guides: { indentation: false },
    bracketPairColorization: { enabled: false },
    stickyScroll: { enabled: false },
    // Tab moves on, as it does everywhere else on the page.
    tabFocusMode: true,
    // The text is evidence: nothing may add to it, tidy it or follow a link in it.
    autoClosingBrackets: 'never',
    autoClosingQuotes: 'never',
    autoSurround: 'never',
    autoIndent: 'keep',
    unusualLineTerminators: 'off',
    links: false,
    dropIntoEditor: { enabled: false },
    emptySelectionClipboard: false,
    copyWithSyntaxHighlighting: false,
  };
}

export function wrapOptions(length: number): editor.IEditorOptions {
  return { wordWrap: length <= WRAP_LENGTH ? 'on' : 'off' };
}

/** Numbers the lines of a window by their place in the whole text. */
export function lineNumberOptions(firstLine: number): editor.IEditorOptions {
  if (firstLine === 1) return { lineNumbers: 'on', lineNumbersMinChars: 4 };
  return {
    lineNumbers: (line) => String(line + firstLine - 1),
    lineNumbersMinChars: Math.max(6, String(firstLine).length + 1),
  };
}
