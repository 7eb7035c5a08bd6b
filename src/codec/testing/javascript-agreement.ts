import * as devalue from 'devalue';
import * as flatted from 'flatted';
import superjson from 'superjson';
import { takeTrip } from '../diff/verdict.ts';
import { encodingById } from '../encodings/registry.ts';
import { FromNative } from '../native/from-native.ts';
import { loads } from '../native/loads.ts';
import { fingerprint } from '../native/testing/values.ts';
import { ToNative } from '../native/to-native.ts';
import type { Value } from '../value/model.ts';
import { Findings } from '../value/problems.ts';
import { transform } from '../value/walk.ts';
import { write } from '../write.ts';

interface Library {
  stringify(value: unknown): string | undefined;
  parse(text: string): unknown;
}

export const JAVASCRIPT_LIBRARIES = {
  'json-stringify': JSON,
  'superjson-js': superjson,
  devalue,
  flatted,
} satisfies Record<string, Library>;

export type JavaScriptId = keyof typeof JAVASCRIPT_LIBRARIES;

function attempt<T>(action: () => T): { result?: T; exception?: string } {
  try {
    return { result: action() };
  } catch (error) {
    return { exception: (error as Error).name };
  }
}

/** A native value in the model, with everything that JavaScript tells apart. */
export function modelOf(native: unknown): Value {
  return new FromNative(encodingById('devalue')!, {}, new Findings()).run(native);
}

/** How our bytes, our prediction of the read and our own read differ from the real library's, if at all. */
export function disagreement(
  native: unknown,
  id: JavaScriptId,
  excuse?: (reason: string) => void,
): string | undefined {
  const library: Library = JAVASCRIPT_LIBRARIES[id];
  const value = modelOf(native);
  const { result: theirs, exception } = attempt(() => library.stringify(native));
  const { text: ours, problems } = write(value, id);
  if (ours !== theirs) return `wrote ${ours ?? problems[0].message}\nfor   ${theirs ?? exception}`;
  const { back, verdict, notes, raised } = takeTrip(value, encodingById(id)!);
  if (theirs === undefined)
    return notes.some((note) => note.exception === (exception ?? 'no error'))
      ? undefined
      : `did not say ${exception}`;

  const reading = attempt(() => library.parse(theirs));
  if (reading.exception || !back)
    return raised?.exception === reading.exception
      ? undefined
      : `predicted ${raised?.message}, for ${reading.exception}, from ${theirs}`;
  const [original, real] = [fingerprint(native), fingerprint(reading.result)];
  // One node in two places is only equal data, so each place gets its own.
  const unshared = id === 'json-stringify' ? transform(back, (node) => ({ ...node })) : back;
  const predicted = fingerprint(new ToNative(unshared, false).run());
  if (predicted !== real) return `predicted ${predicted}\nfor       ${real}\nfrom ${theirs}`;
  // A fingerprint knows an Error by its name, but superjson also loses its class.
  const losesClass = id === 'superjson-js' && /Error\((?!Error,)/.test(original);
  if ((verdict === 'lossless') !== (real === original && !losesClass))
    return `called it ${verdict}\nfrom ${original}\nto   ${real}\nin ${theirs}`;

  const meant = fingerprint(loads(theirs, { encoding: id }));
  const restoresSharing = problems.some(({ code }) => code === 'sharing-lost');
  if (meant !== real && restoresSharing)
    excuse?.(`${id}: our own reader restores sharing that the library loses`);
  return meant === real || restoresSharing ? undefined : `read ${meant}\nfor  ${real}\nfrom ${theirs}`;
}

/** Whether our reader gives back what superjson was given, even where its own loses a shared value. */
export function superjsonMisreading(native: unknown): string | undefined {
  const { result: text } = attempt(() => superjson.stringify(native));
  if (text === undefined) return undefined;
  const [original, meant] = [native, loads(text, { encoding: 'superjson-js' })].map((each) =>
    fingerprint(each),
  );
  if (meant !== original) return `read ${meant}\nfor  ${original}\nfrom ${text}`;
  const isWarned = write(modelOf(native), 'superjson-js').problems.some(
    ({ code }) => code === 'sharing-lost',
  );
  return isWarned || fingerprint(superjson.parse(text)) === original
    ? undefined
    : `gave no warning of the loss in ${text}`;
}
