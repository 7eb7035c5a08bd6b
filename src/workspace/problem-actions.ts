import type { ProblemRow } from '../../worker/protocol.ts';
import type { SyntaxId } from '../codec/value/ids.ts';
import type { Playground } from './playground.svelte.ts';

export interface ProblemAction {
  title: string;
  run(): void;
}

function offeredAction(playground: Playground, { offer, side, path }: ProblemRow): ProblemAction | undefined {
  const input = playground.document[side];
  switch (offer?.action) {
    case 'use-syntax':
      return {
        title: `Read as ${offer.syntax}`,
        run: () => playground.updateInput(side, { syntax: offer.syntax as SyntaxId }),
      };
    case 'create-file':
      return {
        title: `Create ${offer.name}`,
        run() {
          if (!input.files.some(({ name }) => name === offer.name))
            playground.updateInput(side, { files: [...input.files, { name: offer.name, text: '{\n}\n' }] });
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
  return [
    fix && { title: fix.title, run: () => playground.editors[side]?.edit(location?.file, fix.edits) },
    offeredAction(playground, problem),
    related && { title: related.message, run: () => playground.editors[side]?.reveal(related.location) },
  ].filter((action) => action !== undefined);
}
