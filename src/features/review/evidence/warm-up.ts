import { setTimeout as sleep, setImmediate as yieldTurn } from 'node:timers/promises';
import type { Solution } from '../../../workspace/solution.ts';
import { parseCode } from '../match/code.ts';
import { withCompiled } from '../match/compiled.ts';
import { locate } from '../match/locate.ts';
import { isRecognisable } from '../rules/remarks.ts';
import { rulebookFor } from '../rules/rulebook.ts';
import { filesOf, languageFor } from './source.ts';

// By then the tests have started, or a reused verdict has come.
const DELAY_MS = 100;

/**
 * Waits for a verdict, and meanwhile loads the grammar and compiles the patterns that the draft will need: most of a
 * first draft's time. It goes a remark at a time, so that the test run is never kept waiting.
 */
export async function warmingUp<Verdict>(solution: Solution, verdict: Promise<Verdict>): Promise<Verdict> {
  const stop = new AbortController();
  // The draft itself reports whatever is wrong with the notes.
  warmUp(solution, stop.signal).catch(() => undefined);
  return verdict.finally(() => stop.abort());
}

async function warmUp(solution: Solution, signal: AbortSignal): Promise<void> {
  await sleep(DELAY_MS, undefined, { signal });
  const language = await languageFor(solution);
  if (!language) return;
  const { remarks } = rulebookFor(solution.track, solution.exercise);
  const files = await filesOf(solution);
  const code = withCompiled(language, () => parseCode(files, language));
  for (const remark of remarks.filter(isRecognisable)) {
    await yieldTurn(undefined, { signal });
    locate(remark, code);
  }
}
