import { progress } from '../../base/terminal/output.ts';

/** Shows what is under way and for how long, so that an endless loop is not a silent minute. */
export async function showingProgress<Outcome>(
  title: string,
  quiet: boolean | undefined,
  work: () => Promise<Outcome>,
): Promise<Outcome> {
  if (quiet || !title) return work();
  const start = performance.now();
  progress(`${title}…`);
  const clock = setInterval(() => progress(`${title}… ${Math.round((performance.now() - start) / 1000)} s`), 1000);
  try {
    return await work();
  } finally {
    clearInterval(clock);
  }
}
