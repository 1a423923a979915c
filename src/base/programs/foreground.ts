import { withTerminal } from '../terminal/diversion.ts';

const KEYBOARD_SIGNALS = ['SIGINT', 'SIGQUIT'] as const;

/** Ctrl-C reaches xr as well as the program that has the terminal, but it is meant for that program alone. */
export async function whileInForeground<Result>(run: () => Promise<Result>): Promise<Result> {
  const ignore = (): void => {};
  const suspended = KEYBOARD_SIGNALS.map((signal) => ({ signal, listeners: process.listeners(signal) }));
  for (const { signal, listeners } of suspended) {
    process.on(signal, ignore);
    for (const listener of listeners) process.off(signal, listener);
  }
  try {
    return await withTerminal(run);
  } finally {
    // A signal that ended the program may not have been delivered to xr yet.
    await new Promise(setImmediate);
    for (const { signal, listeners } of suspended) {
      for (const listener of listeners) process.on(signal, listener);
      process.off(signal, ignore);
    }
  }
}
