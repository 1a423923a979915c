import type { StepResult } from '../../src/adapter/index.ts';

// Only signals that have the same number on Linux and macOS.
const SIGNALS: Record<number, string> = {
  4: 'an illegal instruction (SIGILL)',
  6: 'an abort (SIGABRT)',
  8: 'an arithmetic error, such as a division by zero (SIGFPE)',
  11: 'a segmentation fault (SIGSEGV)',
};

/** How a process ended, for the test it ended in. Nothing if a limit stopped it, which the core explains. */
export function describeExit({ exitCode, limit }: StepResult): string | undefined {
  if (limit) return undefined;
  const signal = SIGNALS[exitCode - 128];
  return signal ? `It crashed with ${signal}.` : `Its exit code was ${exitCode}.`;
}
