import { unableError, XrError } from '../base/errors.ts';
import { temporaryFolder } from '../base/system/cleanup.ts';
import { progress } from '../base/terminal/output.ts';
import { clip } from '../base/text/format.ts';
import { META_CONFIG } from '../exercism/track-repo/config.ts';
import { type TrackExercise, trackExercise } from '../exercism/track-repo/exercise.ts';
import { exampleOf } from '../exercism/track-repo/material.ts';
import { parseConfig } from '../workspace/solution.ts';
import { cachedOutcome } from './cached-outcome.ts';
import { type Input, textOf } from './input/input.ts';
import { NEVER_SUBMITTED } from './input/site-rules.ts';
import { wasKilled } from './killed.ts';
import type { Runner, RunOptions } from './runner.ts';
import { judge, type Verdict } from './verdict.ts';

const NAMES_A_FAULT =
  /error|exception|fatal|cannot|can't|could not|not found|no such|undefined|unknown|missing|requires|unsupported/i;
// Every failed build says these, whatever its cause.
const SUMMARY =
  /could not compile|aborting due|\*\*\*|compilation (error|failed|terminated)|build failed|\d+ errors?\b|error (during collection|collecting)|while importing|^\W*errors?\W*$|warning/i;

/**
 * Throws if the track's own example fails as the solution did, since the fault then lies with the toolchain or with xr.
 * It matters only where no test got to run, or where an exit code is all there is.
 */
export async function refuseFalseBlame(
  verdict: Verdict,
  input: Input,
  runner: Runner,
  options: RunOptions,
): Promise<void> {
  const { track, exercise: slug } = input.solution;
  const exercise = input.exercise ?? (await trackExercise(track, slug, { refresh: 'never', quiet: options.quiet }));
  if (!exercise) return;
  const memory = cachedOutcome<string>(['example', track, slug, runner.name], [...exercise.ids], runner, options);
  const failure = memory.outcome ?? (await tryExample(exercise, runner, options));
  if (failure === undefined) return;
  if (memory.outcome === undefined) memory.keep(failure);
  if (!failure || !failsAlike(failureOf(verdict), failure)) return;
  const next = runner.name === 'local' ? `Check the toolchain with: xr doctor ${track}` : 'Pull a newer image.';
  throw unableError(
    'toolchain_failed',
    `The track's own example fails here in the same way, so the student is not at fault. ${next}\n${clip(failure, 12)}`,
  );
}

/** How today's exercise fails with its example, and with nothing of the student's: '' if it does not. */
async function tryExample(exercise: TrackExercise, runner: Runner, options: RunOptions): Promise<string | undefined> {
  const paths = [META_CONFIG, ...exercise.files.filter((path) => !NEVER_SUBMITTED.test(path))];
  const files = await exercise.read(paths);
  const example = await exampleOf(exercise);
  const config = files.get(META_CONFIG);
  if (files.size < paths.length || example.size === 0) return undefined;
  files.delete(META_CONFIG);

  if (!options.quiet) progress("Trying the track's example…");
  const empty = temporaryFolder();
  const solution = {
    dir: empty.path,
    track: exercise.track,
    exercise: exercise.slug,
    // The track's example is no stranger's code.
    isOwn: true,
    ...parseConfig(textOf(config)),
  };
  try {
    const input = { solution, changes: new Map([...files, ...example]), exercise, config };
    const { run, limits, tidyPaths, close } = await runner.test(input, {
      ...options,
      runnerArgs: [],
      quiet: true,
      warn: () => {},
    });
    close();
    return run.limit || wasKilled(run) ? undefined : failureOf(judge(run, limits, tidyPaths));
  } catch (error) {
    // An example that needs a package which is out of reach says nothing about this solution.
    if (error instanceof XrError) return undefined;
    throw error;
  } finally {
    empty.remove();
  }
}

function failureOf({ message, tests }: Verdict): string {
  return [message, ...tests.map((test) => test.message)].filter(Boolean).join('\n');
}

/** Whether the first thing that went wrong for the solution also went wrong for the example. */
export function failsAlike(solution: string, example: string): boolean {
  const [first] = causesIn(solution);
  return first === undefined ? plain(solution) === plain(example) : causesIn(example).includes(first);
}

function causesIn(message: string): string[] {
  // Java names what it cannot find a few lines further down.
  const lines = message.replace(/(cannot find symbol)[\s\S]*?symbol: +(.*)/g, '$1 $2').split('\n');
  return lines.filter((line) => NAMES_A_FAULT.test(line) && !SUMMARY.test(line)).map(plain);
}

/** Without places and times, which differ between any two files and runs. */
function plain(text: string): string {
  return text
    .replace(/\S*\.\w+[:(]\d+(?:[:,]\d+)?\)?:?/g, '')
    .replace(/\b\d[\d.]*/g, '0')
    .replace(/\s+/g, ' ')
    .trim();
}
