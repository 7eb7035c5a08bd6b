import superjson from 'superjson';
import { takeTrip } from '../diff/verdict.ts';
import { FromNative } from '../native/from-native.ts';
import { loads } from '../native/loads.ts';
import { fingerprint } from '../native/testing/values.ts';
import { ToNative } from '../native/to-native.ts';
import { Findings } from '../value/problems.ts';
import { write } from '../write.ts';
import { superjsonJs } from '../encodings/superjson-js/superjson-js.ts';

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** How our bytes, our prediction of the read and our own read differ from the real library's, if at all. */
export function disagreement(native: unknown): string | undefined {
  const value = new FromNative(superjsonJs, {}, new Findings()).run(native);
  const theirs = attempt(() => superjson.stringify(native));
  const { text: ours, problems } = write(value, 'superjson-js');
  if (ours !== theirs) return `wrote ${ours}\nfor   ${theirs}`;
  if (theirs === undefined) return undefined;

  const original = fingerprint(native);
  const meant = fingerprint(loads(theirs, { encoding: 'superjson-js' }));
  if (meant !== original) return `read ${meant}\nfor  ${original}\nfrom ${theirs}`;

  const real = fingerprint(superjson.parse(theirs));
  const { back } = takeTrip(value, superjsonJs);
  const predicted = back && fingerprint(new ToNative(back, false).run());
  if (predicted !== real) return `predicted ${predicted}\nfor       ${real}\nfrom ${theirs}`;
  const isWarned = problems.some(({ code }) => code === 'sharing-lost');
  return real === original || isWarned ? undefined : `gave no warning of the loss in ${theirs}`;
}
