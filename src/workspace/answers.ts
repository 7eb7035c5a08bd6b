import type { Report, Side } from '../../worker/protocol.ts';
import type { PlaygroundDocument } from './document.ts';

// Answers to srjson's prompts, by path. Those to a password are kept apart from the document.

type Answers = Record<string, string>;

/** An empty text takes the answer back. */
export function withAnswer(answers: Answers, path: string, text: string): Answers {
  const others = Object.entries(answers).filter(([name]) => name !== path);
  return Object.fromEntries(text === '' ? others : [...others, [path, text]]);
}

export function asksForPassword(report: Report | undefined, side: Side, path: string): boolean {
  return report?.[side]?.questions.some((question) => question.path === path && question.secret) ?? false;
}

/** Without those whose prompt has become an ordinary one. The same object when there are none. */
export function stillPasswords(secrets: Answers, report: Report): Answers {
  const questions = [...report.input.questions, ...(report.other?.questions ?? [])];
  const kept = Object.entries(secrets).filter(([path]) => {
    const asking = questions.filter((question) => question.path === path);
    return asking.length === 0 || asking.some(({ secret }) => secret);
  });
  return kept.length < Object.keys(secrets).length ? Object.fromEntries(kept) : secrets;
}

/** The answers in the document whose prompt has become a password. */
export function exposedPasswords(
  document: PlaygroundDocument,
  report: Report,
): { side: Side; path: string; text: string }[] {
  return (['input', 'other'] as const).flatMap((side) => {
    const { answers } = document[side];
    const paths = Object.keys(answers).filter((path) => asksForPassword(report, side, path));
    return paths.map((path) => ({ side, path, text: answers[path] }));
  });
}
