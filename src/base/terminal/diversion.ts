import { AsyncLocalStorage } from 'node:async_hooks';

export type Tone = 'result' | 'advice' | 'warning' | 'error';

/** Takes over what xr says and asks, so that a full screen can run the very functions that the commands run. */
export interface Diversion {
  /** The text is harmless. Only a result may be coloured. */
  say(tone: Tone, text: string): void;
  /** An empty text ends it. */
  progress(text: string): void;
  /** With `choices`, which say what each key does, the answer is one of those keys. It is empty for none. */
  ask(question: string, choices?: Record<string, string>): Promise<string>;
  /** Lends the terminal to another program. */
  handOver<Result>(run: () => Promise<Result>): Promise<Result>;
}

const scoped = new AsyncLocalStorage<Diversion>();
let general: Diversion | undefined;

/** For all that happens outside `withDiversion`. */
export function divertTo(target: Diversion | undefined): void {
  general = target;
}

/** For one piece of work, whatever else runs beside it. */
export function withDiversion<Result>(target: Diversion, work: () => Result): Result {
  return scoped.run(target, work);
}

export function diversion(): Diversion | undefined {
  return scoped.getStore() ?? general;
}

/** Runs a program that writes to the terminal itself. */
export function withTerminal<Result>(run: () => Promise<Result>): Promise<Result> {
  return diversion()?.handOver(run) ?? run();
}

/** What some work that asks nothing would have printed. */
export function outputOf(work: () => void): string {
  const lines: string[] = [];
  withDiversion(
    { say: (_, text) => lines.push(text), progress() {}, ask: async () => '', handOver: (run) => run() },
    work,
  );
  return lines.join('\n');
}
