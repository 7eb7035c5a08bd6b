import type { ImportedFile, InputDocument } from '../../workspace/document.ts';
import { importedNames, importsOf, nameAsImported } from './imports.ts';

export interface OpenedFile {
  name: string;
  bytes: Uint8Array;
}

export type OpeningPlan =
  | { as: 'imports'; files: ImportedFile[] }
  | { as: 'input'; main: OpenedFile; imports: ImportedFile[]; ignored: number }
  | { as: 'comparison'; left: OpenedFile; right: OpenedFile };

function asImport({ name, bytes }: OpenedFile, imports: string[]): ImportedFile {
  const charset =
    bytes[0] === 0xff && bytes[1] === 0xfe
      ? 'utf-16le'
      : bytes[0] === 0xfe && bytes[1] === 0xff
        ? 'utf-16be'
        : 'utf-8';
  try {
    return {
      name: nameAsImported(name, imports) ?? name,
      text: new TextDecoder(charset, { fatal: true }).decode(bytes),
    };
  } catch {
    throw new Error(`${name} is not UTF-8 or UTF-16 text, which an imported file must be`);
  }
}

/** Decides what opening these files means. `toTabs` is set when they were dropped on the file tabs. */
export function planOpening(
  files: OpenedFile[],
  current: InputDocument,
  isJsn: boolean,
  toTabs = false,
): OpeningPlan {
  const theirImports = files.flatMap(({ bytes }) => importedNames(bytes));
  const wanted = isJsn ? [...importsOf(current), ...current.files.map(({ name }) => name)] : [];
  const roots = files.filter(({ name }) => !nameAsImported(name, theirImports));
  const isProject = files.length > 1 && roots.length === 1;
  const isWanted = (file: OpenedFile): boolean => nameAsImported(file.name, wanted) !== undefined;

  if (toTabs || (isProject ? isWanted(roots[0]) : files.some(isWanted) || (isJsn && files.length > 1)))
    return { as: 'imports', files: files.map((file) => asImport(file, [...wanted, ...theirImports])) };
  if (!isProject && files.length === 2) return { as: 'comparison', left: files[0], right: files[1] };
  const main = roots[0] ?? files[0];
  const imports = files.filter((file) => file !== main && nameAsImported(file.name, theirImports));
  return {
    as: 'input',
    main,
    imports: imports.map((file) => asImport(file, theirImports)),
    ignored: files.length - imports.length - 1,
  };
}
