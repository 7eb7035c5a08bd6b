import type { Hover } from '../../../worker/protocol.ts';
import type { SourceHost } from '../editor/source.ts';
import { literalMarkdown } from './literal-markdown.ts';
import { editor, languages, Range, type IDisposable, type IPosition, type Uri } from './monaco.ts';
import type { SourceBuffer } from './source-buffer.ts';

const APPLY_FIX = 'roundtrip.applyFix';

editor.registerCommand(APPLY_FIX, (_, apply: () => void) => apply());

function quickFixes(buffer: SourceBuffer, range: Range): languages.CodeAction[] {
  const { problems, text } = buffer;
  return problems.flatMap(({ fix, location }) => {
    if (!fix || !location) return [];
    const place = buffer.rangeOf(location);
    if (place.startLineNumber > range.endLineNumber || place.endLineNumber < range.startLineNumber) return [];
    const apply = (): void => {
      // The menu can outlive the text that its offsets are for.
      if (buffer.text === text) buffer.edit(fix.edits);
    };
    return {
      title: fix.title,
      kind: 'quickfix',
      isPreferred: Range.areIntersectingOrTouching(place, range),
      command: { id: APPLY_FIX, title: fix.title, arguments: [apply] },
    };
  });
}

/** Gives one pane's buffers their hovers, definitions and quick fixes. */
export function registerProviders(buffers: () => SourceBuffer[], host: SourceHost): IDisposable[] {
  const bufferAt = (uri: Uri): SourceBuffer | undefined =>
    buffers().find(({ model }) => model.uri.toString() === uri.toString());

  async function lookUp(uri: Uri, position: IPosition): Promise<(Hover & { range: Range }) | undefined> {
    const buffer = bufferAt(uri);
    const hover = await (buffer && host.hover(buffer.source.file, buffer.offsetAt(position)));
    if (!hover || !buffer || buffer.model.isDisposed()) return undefined;
    return { ...hover, range: buffer.rangeOf(hover.location) };
  }

  return [
    languages.registerHoverProvider('*', {
      async provideHover({ uri }, position) {
        const hover = await lookUp(uri, position);
        return hover && { range: hover.range, contents: [literalMarkdown(hover.lines.join('\n'))] };
      },
    }),
    languages.registerDefinitionProvider('*', {
      async provideDefinition({ uri }, position) {
        const hover = await lookUp(uri, position);
        const definition = hover?.definition;
        const target = buffers().find(({ source }) => source.file === definition?.file);
        if (!definition || !target?.holds(definition)) return undefined;
        return [
          { uri: target.model.uri, range: target.rangeOf(definition), originSelectionRange: hover.range },
        ];
      },
    }),
    editor.registerEditorOpener({
      openCodeEditor(_, uri, place) {
        const target = bufferAt(uri);
        if (!target || !place) return false;
        const start = target.offsetAt(Range.isIRange(place) ? Range.getStartPosition(place) : place);
        host.reveal({ file: target.source.file, start, end: start });
        return true;
      },
    }),
    languages.registerCodeActionProvider(
      '*',
      {
        provideCodeActions({ uri }, range) {
          const buffer = bufferAt(uri);
          const actions = buffer ? quickFixes(buffer, range) : [];
          return { actions, dispose: () => undefined };
        },
      },
      { providedCodeActionKinds: ['quickfix'] },
    ),
  ];
}
