const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const cleanUps = new Set<() => void>();

function listen(how: 'on' | 'off'): void {
  for (const signal of SIGNALS) process[how](signal, die);
}

function die(signal: NodeJS.Signals): void {
  for (const cleanUp of cleanUps) cleanUp();
  listen('off');
  // Dying of the signal, and not with an exit code, is what makes a shell stop its loop.
  process.kill(process.pid, signal);
}

/** Runs `cleanUp` if a signal such as Ctrl-C ends the process. Gives the way to call that off. */
export function onFatalSignal(cleanUp: () => void): () => void {
  if (cleanUps.size === 0) listen('on');
  cleanUps.add(cleanUp);
  return () => {
    if (cleanUps.delete(cleanUp) && cleanUps.size === 0) listen('off');
  };
}
