import type { ProblemRow } from '../../worker/protocol.ts';
import { withNewFile } from './document.ts';
import type { Playground } from './playground.svelte.ts';

export interface ProblemAction {
  kind: 'fix' | 'setting' | 'place';
  title: string;
  run(): void;
}

function offeredAction(
  playground: Playground,
  { offer, side, path }: ProblemRow,
): Omit<ProblemAction, 'kind'> | undefined {
  const input = playground.document[side];
  switch (offer?.action) {
    case 'use-syntax':
      return {
        title: `Read as ${offer.syntax}`,
        run: () => playground.updateInput(side, { syntax: offer.syntax }),
      };
    case 'use-tags':
      return {
        title: `Read as ${offer.label}`,
        run: () => playground.updateInput(side, offer.options),
      };
    case 'use-numbering':
      return {
        title: offer.idNumbering === 'current' ? 'Count as jsonpickle does today' : 'Count as before 2.0',
        run: () => playground.updateInput(side, { idNumbering: offer.idNumbering }),
      };
    case 'create-file':
      return {
        title: `Create ${offer.name}`,
        run() {
          playground.updateInput(side, { files: withNewFile(input.files, offer.name) });
          playground.editors[side]?.reveal({ file: offer.name, start: 1, end: 1 });
        },
      };
    case 'unwrap-string':
      return path === undefined
        ? undefined
        : {
            title: 'Unwrap it',
            run: () => playground.updateInput(side, { unwrapStrings: [...input.unwrapStrings, path] }),
          };
    default:
      return undefined;
  }
}

/** What the user can do about a problem in one click. */
export function problemActions(playground: Playground, problem: ProblemRow): ProblemAction[] {
  const { fix, related, side, location } = problem;
  const offered = offeredAction(playground, problem);
  const actions: (ProblemAction | undefined)[] = [
    fix && {
      kind: 'fix',
      title: fix.title,
      run: () => playground.editors[side]?.edit(location?.file, fix.edits),
    },
    offered && { kind: 'setting', ...offered },
    related && {
      kind: 'place',
      title: related.message.replace(/\.$/, ''),
      run: () => playground.editors[side]?.reveal(related.location),
    },
  ];
  return actions.filter((action) => action !== undefined);
}
