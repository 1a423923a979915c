import { unableError } from '../../base/errors.ts';
import { lastLines } from '../../base/text/format.ts';
import type { ExerciseCall } from '../../run/calls/bind.ts';
import type { CallHarness } from '../../run/calls/harness.ts';
import type { CallJob } from '../../run/calls/protocol.ts';
import { type Failure, judgeReply } from './judge.ts';
import { smallestOfEachKind } from './smallest.ts';
import { Tally } from './tally.ts';
import { proofsFor, type Trial, trialMaker } from './trials.ts';

/** The usual inputs take a fraction of this. An endless loop shows only when it is over. */
const PROCESS_SECONDS = 3;
const CONFIRMING_SECONDS = 4;
const MAX_FAILURES = 5;

export interface SearchOptions {
  seed: number;
  /** Seconds for which to go on drawing inputs. Without it, a fixed number is tried. */
  time?: number;
  /** Seconds for which a slow solution may go on with the fixed number. Without it, one process is all that it gets. */
  patience?: number;
  /** The time limit of the tests, which no process exceeds. */
  maxSeconds: number;
}

export interface Findings {
  /** The calls whose plain inputs came back right. */
  fitting: ExerciseCall[];
  /** A plain input that did not. */
  misfit?: Failure;
  /** How often the solution failed an input by which the tests would ask for a rule. Such a kind is left out. */
  rulesIgnored: number;
  /** What the harness said, if it ended before its first call. */
  complaint?: string;
  failures: Failure[];
  inputs: number;
  cutShort: boolean;
}

/** Tries the description's inputs on a solution, and keeps the smallest failure of each kind. */
export async function search(calls: ExerciseCall[], harness: CallHarness, options: SearchOptions): Promise<Findings> {
  const { seed, time = 0, patience = 0, maxSeconds } = options;
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  const nextTrials = trialMaker(calls, seed);
  const tally = new Tally(proofsFor(calls), nextTrials());
  let needsLonger = false;
  let hasAbandoned = false;

  while (tally.pending.length > 0) {
    // A slow start or a slow solution still gets as long for the proofs as it had for its tests.
    const batch: Trial[] = needsLonger ? tally.pendingProofs : tally.pending;
    const run = await harness.run(batch.map(jobOf), needsLonger ? maxSeconds : Math.min(PROCESS_SECONDS, maxSeconds));
    const isOutOfTime = run.result.limit === 'time';
    if (run.replies.length === 0 && (needsLonger || !isOutOfTime))
      return {
        fitting: [],
        rulesIgnored: 0,
        complaint: lastLines(run.result.output, 6),
        failures: [],
        inputs: 0,
        cutShort: false,
      };

    const { settled, fatal } = tally.record(run);
    hasAbandoned ||= fatal !== undefined && tally.failures.includes(fatal);
    const isProving = tally.pendingProofs.length > 0;
    if (needsLonger && settled === 0)
      throw unableError('harness_failed', 'The solution did not answer the plain inputs within the time limit.');
    const wasInterrupted: boolean = !fatal && settled < batch.length;
    if (wasInterrupted && !isProving && elapsed() >= Math.max(time, patience)) break;
    needsLonger = wasInterrupted && isProving && isOutOfTime;
    if (tally.pending.length === 0 && tally.failures.length === 0 && elapsed() < time) tally.add(nextTrials());
  }

  const misfits = tally.disproofs.filter(({ trial }) => trial.kind === undefined);
  const failures = await confirmed(smallestOfEachKind(tally.failures), harness, options);
  return {
    fitting: calls.filter((call) => !misfits.some(({ trial }) => trial.call === call)),
    misfit: misfits[0],
    rulesIgnored: tally.disproofs.length - misfits.length,
    failures,
    inputs: tally.inputs,
    cutShort: tally.pending.length > 0 || (hasAbandoned && failures.length === 0),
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
