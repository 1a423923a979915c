import { unableError } from '../../base/errors.ts';
import { lastLines } from '../../base/text/format.ts';
import type { ExerciseCall } from '../../run/calls/bind.ts';
import type { CallHarness } from '../../run/calls/harness.ts';
import type { CallJob } from '../../run/calls/protocol.ts';
import { type Failure, isSideEffect, judgeReply } from './judge.ts';
import { smallestOfEachKind } from './smallest.ts';
import { proofsFor, type Trial, trialMaker } from './trials.ts';

/** For one process. The usual inputs take a fraction of it. */
const USUAL_SECONDS = 3;
const CONFIRMING_SECONDS = 4;
const MAX_FAILURES = 5;

export interface SearchOptions {
  seed: number;
  /** Seconds for which to go on drawing inputs. Without it, a fixed number is tried. */
  time?: number;
  /** The time limit of the tests, which no process exceeds. */
  maxSeconds: number;
}

export interface Findings {
  /** The calls whose plain inputs came back right. */
  fitting: ExerciseCall[];
  /** A plain input that did not. */
  misfit?: Failure;
  /** What the harness said, if it ended before its first call. */
  complaint?: string;
  failures: Failure[];
  inputs: number;
  cutShort: boolean;
}

/** Tries the description's inputs on a solution, and keeps the smallest failure of each kind. */
export async function search(calls: ExerciseCall[], harness: CallHarness, options: SearchOptions): Promise<Findings> {
  const deadline = performance.now() + (options.time ?? 0) * 1000;
  const secondsLeft = (): number => (deadline - performance.now()) / 1000;
  const nextTrials = trialMaker(calls, options.seed);
  const proofs = proofsFor(calls);
  const unproven = new Set(proofs);
  const disproofs: Failure[] = [];
  const failures: Failure[] = [];
  const isRuledOut = ({ call, kind }: Trial): boolean =>
    disproofs.some(({ trial }) => trial.call === call && (trial.kind ?? kind) === kind);
  let pending = [...proofs, ...nextTrials()];
  let [inputs, cutShort, isPatient] = [0, false, false];

  while (pending.length > 0 && !cutShort) {
    // A slow start or a slow solution still gets as long for the proofs as it had for its tests.
    const batch = isPatient ? pending.filter((trial) => unproven.has(trial)) : pending;
    const seconds = isPatient ? options.maxSeconds : Math.max(Math.min(secondsLeft(), 10), USUAL_SECONDS);
    const run = await harness.run(batch.map(jobOf), Math.min(seconds, options.maxSeconds));
    const isOutOfTime = run.result.limit === 'time';
    if (run.replies.length === 0 && (isPatient || !isOutOfTime))
      return { fitting: [], complaint: lastLines(run.result.output, 6), failures, inputs, cutShort };

    let settled = 0;
    let fatal: Failure | undefined;
    for (const [index, reply] of run.replies.entries()) {
      const trial = batch[index] as Trial;
      const failure = judgeReply(trial, reply, run);
      if (!reply.ended && !failure) break;
      settled++;
      if (unproven.delete(trial)) {
        if (failure && !isSideEffect(failure)) disproofs.push(failure);
        else if (!reply.outcome) disproofs.push({ trial, fault: 'no-answer' });
      } else if (!isRuledOut(trial)) {
        inputs++;
        if (failure) failures.push(failure);
        if (!reply.ended) fatal = failure;
      }
    }
    // A call that hangs on one input would take as long again on each of the next.
    pending = pending.slice(settled).filter((trial) => trial.call !== fatal?.trial.call && !isRuledOut(trial));
    const isProving = pending.some((trial) => unproven.has(trial));
    if (isProving && isPatient && settled === 0)
      throw unableError('harness_failed', 'The solution did not answer the plain inputs within the time limit.');
    const hasStalled = run.replies[settled - 1]?.ended === false;
    cutShort = !isProving && !isPatient && !hasStalled && settled < batch.length;
    isPatient = isProving && isOutOfTime && !hasStalled;
    if (pending.length === 0 && failures.length === 0 && secondsLeft() > 0)
      pending = nextTrials().filter((trial) => !isRuledOut(trial));
  }

  const misfits = disproofs.filter(({ trial }) => trial.kind === undefined);
  return {
    fitting: calls.filter((call) => !misfits.some(({ trial }) => trial.call === call)),
    misfit: misfits[0],
    failures: await confirmed(smallestOfEachKind(failures), harness, options),
    inputs,
    cutShort,
  };
}

/** What goes wrong on this input in a process of its own, where no earlier call has left anything behind. */
export async function tryAlone(
  trial: Trial,
  harness: CallHarness,
  maxSeconds: number,
): Promise<Failure | 'right' | undefined> {
  const run = await harness.run([jobOf(trial)], Math.min(CONFIRMING_SECONDS, maxSeconds));
  const [reply] = run.replies;
  return reply && (judgeReply(trial, reply, run) ?? (reply.ended && reply.outcome ? 'right' : undefined));
}

async function confirmed(failures: Failure[], harness: CallHarness, { maxSeconds }: SearchOptions): Promise<Failure[]> {
  const kept: Failure[] = [];
  for (const { trial } of failures.slice(0, MAX_FAILURES)) {
    const alone = await tryAlone(trial, harness, maxSeconds);
    if (typeof alone === 'object') kept.push(alone);
  }
  return smallestOfEachKind(kept);
}

function jobOf({ call, args }: Trial): CallJob {
  return call.job(args);
}
