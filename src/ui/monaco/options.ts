import {
  LARGE_TEXT_LENGTH,
  MINIFIED_LINE_LENGTH,
  UNWRAPPED_LINE_LENGTH,
  WRAPPED_TEXT_LENGTH,
} from '../limits.ts';
import { fontOptions } from './appearance.ts';
import type { editor } from './monaco.ts';

export function baseOptions(): editor.IEditorOptions & { 'bracketPairColorization.enabled': boolean } {
  return {
    ...fontOptions(),
    automaticLayout: true,
    // An EditContext is handed the cursor's whole line at each keystroke, however long that is.
    editContext: false,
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
    // Only this spelling reaches the models, which would otherwise parse all of their text for brackets.
    'bracketPairColorization.enabled': false,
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

function isMinified(text: string): boolean {
  return text.length > UNWRAPPED_LINE_LENGTH && !text.slice(0, UNWRAPPED_LINE_LENGTH).includes('\n');
}

/** A minified text is worth wrapping up to a greater length, since little of it would show otherwise. */
export function wraps(text: string): boolean {
  return text.length <= WRAPPED_TEXT_LENGTH || wrapsPart(text);
}

/** For a part of a long text, which is wrapped only if little of it would show otherwise. */
export function wrapsPart(text: string): boolean {
  return text.length <= LARGE_TEXT_LENGTH && isMinified(text);
}

/** An unwrapped minified text is laid out again for each part that is added, so less of its line is shown. */
export function wrapOptions(wrapped: boolean, text = ''): editor.IEditorOptions {
  const isCut = !wrapped && isMinified(text);
  return {
    wordWrap: wrapped ? 'on' : 'off',
    stopRenderingLineAfter: isCut ? MINIFIED_LINE_LENGTH : UNWRAPPED_LINE_LENGTH,
  };
}

/** Numbers the lines of a window by their place in the whole text. */
export function lineNumberOptions(firstLine: number): editor.IEditorOptions {
  if (firstLine === 1) return { lineNumbers: 'on', lineNumbersMinChars: 4 };
  return {
    lineNumbers: (line) => String(line + firstLine - 1),
    lineNumbersMinChars: Math.max(6, String(firstLine).length + 1),
  };
}

/** Folding rescans all of the text after each edit. Without it, a margin takes its controls' place. */
export function foldingOptions(text: string, isArriving = false): editor.IEditorOptions {
  const folding = !isArriving && text.length <= LARGE_TEXT_LENGTH;
  return { folding, lineDecorationsWidth: folding ? 0 : 16 };
}
