import { isObject, type Options } from '../../codec/value/options.ts';
import { DOCUMENT_MEMBERS } from '../document.ts';

type Members = Record<string, unknown>;

function libraryDefaults(options: Options): Members {
  const differing = Object.entries(options).filter(([, option]) => option.pageDefault !== undefined);
  return Object.fromEntries(differing.map(([name, option]) => [name, option.default]));
}

/** Version 1 had one `output` for both panes, which also said how numbers are read. */
function splitOutput(output: unknown): Members {
  if (!isObject(output)) return { output };
  const { numbers, ...shared } = output;
  return { numbers, output: { exact: shared, compat: shared } };
}

/** Version 1 had none of the options whose default in the page is newer than the library's, so it gets the library's. */
export function fromVersion1({ output, ...members }: Members): Members {
  return { ...libraryDefaults(DOCUMENT_MEMBERS), ...members, ...splitOutput(output) };
}
