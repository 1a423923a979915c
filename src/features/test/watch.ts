import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { usageError, XrError } from '../../base/errors.ts';
import { isMissing } from '../../base/system/files.ts';
import { advise, clearScreen, complain } from '../../base/terminal/output.ts';
import type { ResolvedTarget } from '../../target/resolve-target.ts';
import { sourceFiles } from '../../workspace/files.ts';
import { isLeftByTools } from '../../workspace/snapshot.ts';
import { readSolution } from '../../workspace/solution.ts';
import { type ShowTestsOptions, showTests } from './show-tests.ts';

// An exercise has a dozen files, and polling them works with every editor's way of saving and on every file system.
const POLL_MS = 100;

/** Tests the solution now and after every save, until Ctrl-C. A save cancels the run that is under way. */
export async function watchTests(target: ResolvedTarget, options: ShowTestsOptions): Promise<never> {
  const { dir } = target.solution;
  let tested = stampOf(dir);
  for (let isFirst = true; ; isFirst = false) {
    const cancel = new AbortController();
    const saved = nextSave(dir, tested, cancel.signal).finally(() => cancel.abort());
    const run = { ...options, signal: cancel.signal, lastWords: `Watching ${dir} for changes. Ctrl-C stops.` };
    const running = (isFirst ? showTests(target, run) : retest(dir, run)).catch((error) => {
      if (cancel.signal.aborted) return;
      cancel.abort();
      throw error;
    });
    [tested] = await Promise.all([saved, running]);
    if (tested === undefined) throw usageError('not_an_exercise', `${dir} is gone, so there is nothing to watch.`);
    clearScreen();
  }
}

// The next save may mend whatever went wrong.
async function retest(dir: string, options: ShowTestsOptions): Promise<void> {
  try {
    const solution = readSolution(dir);
    if (solution) await showTests({ solution, warnings: [] }, options);
    else throw usageError('not_an_exercise', `${dir} is no longer an exercise.`);
  } catch (error) {
    if (options.signal?.aborted || (!(error instanceof XrError) && !isMissing(error))) throw error;
    complain((error as Error).message);
    if (options.lastWords) advise(options.lastWords);
  }
}

/** Waits until the files differ from those tested and have come to rest, or until `signal` says to stop looking. */
async function nextSave(dir: string, tested: string | undefined, signal: AbortSignal): Promise<string | undefined> {
  for (let previous = tested; !signal.aborted; ) {
    await sleep(POLL_MS);
    const current = stampOf(dir);
    if (current !== tested && current === previous) return current;
    previous = current;
  }
  return tested;
}

function stampOf(dir: string): string | undefined {
  try {
    const files = sourceFiles(dir).filter((path) => !isLeftByTools(path));
    return files.map((path) => `${path}:${statSync(join(dir, path), { throwIfNoEntry: false })?.ctimeMs}`).join();
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}
