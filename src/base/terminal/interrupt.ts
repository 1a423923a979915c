import { advise } from './output.ts';

/** Waits for some work, and says what became of it if xr is ended first. */
export async function sayIfInterrupted<Outcome>(lastWords: string, work: Promise<Outcome>): Promise<Outcome> {
  const say = (): void => advise(lastWords);
  process.prependListener('exit', say);
  try {
    return await work;
  } finally {
    process.off('exit', say);
  }
}
