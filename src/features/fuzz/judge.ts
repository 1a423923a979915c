import type { Fault, Value } from '../../adapter/index.ts';
import { isSameValue } from '../../run/calls/compare.ts';
import type { HarnessReplies } from '../../run/calls/harness.ts';
import type { CallOutcome, Reply } from '../../run/calls/protocol.ts';
import type { Trial } from './trials.ts';

/** A call that a busy machine held up for less than this may yet have ended. */
const STALLED_SECONDS = 2;

export interface Failure {
  trial: Trial;
  fault: Fault;
  /** Absent if the call never ended. For a changed argument, its `answer` is that argument afterwards. */
  outcome?: CallOutcome;
  /** The parameter whose argument was changed. */
  changed?: string;
}

/** What is wrong with a reply, if that is beyond doubt. */
export function judgeReply(trial: Trial, reply: Reply, run: HarnessReplies): Failure | undefined {
  const { call, args } = trial;
  const { outcome, again } = reply;
  if (outcome && !call.isRight(args, outcome))
    return { trial, outcome, fault: 'answer' in outcome ? 'wrong-answer' : 'crash' };
  if (!reply.ended) {
    const death = deathOf(run);
    return death && { trial, ...death, ...(outcome && { fault: 'second-call' }) };
  }
  if (reply.changed) return call.bound.changesArguments ? undefined : changeIn(trial, reply.changed);
  return again && !call.isRight(args, again) ? { trial, outcome: again, fault: 'second-call' } : undefined;
}

function changeIn(trial: Trial, after: Value[]): Failure | undefined {
  const { args } = trial.call.job(trial.args);
  const index = args.findIndex((before, place) => !isSameValue(before, after[place] ?? null));
  const changed = trial.call.bound.parameters[index];
  if (changed === undefined || after.length !== args.length) return undefined;
  return { trial, fault: 'changed-argument', changed, outcome: { answer: after[index] ?? null } };
}

/** Why the process ended in the middle of a call, if the call is the cause. */
function deathOf({ result, silentSeconds }: HarnessReplies): Pick<Failure, 'fault' | 'outcome'> | undefined {
  const { limit, exitCode, stderr } = result;
  if (limit === 'time') return silentSeconds >= STALLED_SECONDS ? { fault: 'no-answer' } : undefined;
  if (limit) return { fault: 'no-answer' };
  const lines = stderr.split('\n').filter((line) => line.trim());
  const lastWords = lines.find((line) => /overflow|error|panic|memory/i.test(line)) ?? lines[0];
  return { fault: 'crash', outcome: { crashed: lastWords ?? `the program ended with exit code ${exitCode}` } };
}

/** The answer was right, but the call left something behind. That has nothing to do with the kind of input. */
export function isSideEffect({ fault }: Pick<Failure, 'fault'>): boolean {
  return fault === 'second-call' || fault === 'changed-argument';
}
