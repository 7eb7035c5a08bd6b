import type { ImportedFile, InputDocument } from '../../workspace/document.ts';
import { IMPORT_SEARCH_LENGTH } from '../limits.ts';

/** The names on a jsn file's `import` lines. */
export function importedNames(content: string | Uint8Array): string[] {
  const head =
    typeof content === 'string'
      ? content.slice(0, IMPORT_SEARCH_LENGTH)
      : new TextDecoder().decode(content.subarray(0, IMPORT_SEARCH_LENGTH));
  return [...head.matchAll(/^[ \t]*import[ \t]+(?:"([^"\r\n]+)"|(\S+))/gm)].map(
    ([, quoted, bare]) => quoted ?? bare,
  );
}

export function importsOf({ content, files }: InputDocument): string[] {
  return [content, ...files.map(({ text }) => text)].flatMap(importedNames);
}

/** A file knows only its own name, while an import may name it with folders. */
export function nameAsImported(fileName: string, imports: string[]): string | undefined {
  return imports.find((name) => name === fileName) ?? imports.find((name) => name.endsWith(`/${fileName}`));
}

/** Files of the same name are replaced where they stand. */
export function withFiles(files: ImportedFile[], added: ImportedFile[]): ImportedFile[] {
  return [...new Map([...files, ...added].map((file) => [file.name, file])).values()];
}

export function unusedName(files: ImportedFile[]): string {
  for (let number = 1; ; number++) {
    const name = `file${number}.jsn`;
    if (!files.some((file) => file.name === name)) return name;
  }
}

/** Why a file cannot take this name, if it cannot. */
export function nameProblem(files: ImportedFile[], current: string, wanted: string): string | undefined {
  if (wanted === '') return 'A file needs a name.';
  if (wanted !== current && files.some(({ name }) => name === wanted))
    return `There is already a file named ${wanted}.`;
  return undefined;
}
