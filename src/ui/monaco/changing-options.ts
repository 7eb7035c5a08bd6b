import type { editor } from './monaco.ts';

/** Sets an editor's options only when they differ, since Monaco works all of them out again at each call. */
export function optionSetter(target: editor.ICodeEditor): (options: editor.IEditorOptions) => void {
  const known: Record<string, unknown> = {};
  return (options) => {
    const changed = Object.entries(options).filter(([name, setting]) => known[name] !== setting);
    if (changed.length === 0) return;
    Object.assign(known, options);
    target.updateOptions(Object.fromEntries(changed));
  };
}
