import type { HarnessReplies } from '../../run/calls/harness.ts';
import { type Failure, isSideEffect, judgeReply } from './judge.ts';
import type { Trial } from './trials.ts';

/** What the replies have shown so far, and which inputs are still to be tried. */
export class Tally {
  readonly failures: Failure[] = [];
  /** Proofs that came back wrong. Each rules out its kind, or for a plain input its whole call. */
  readonly disproofs: Failure[] = [];
  inputs = 0;
  pending: Trial[];
  private readonly unproven: Set<Trial>;

  constructor(proofs: Trial[], trials: Trial[]) {
    this.unproven = new Set(proofs);
    this.pending = [...proofs, ...trials];
  }

  get pendingProofs(): Trial[] {
    return this.pending.filter((trial) => this.unproven.has(trial));
  }

  add(trials: Trial[]): void {
    this.pending = [...this.pending, ...trials].filter((trial) => !this.isRuledOut(trial));
  }

  /** Takes the replies to the first pending trials. A call that was merely interrupted stays pending. */
  record(run: HarnessReplies): { settled: number; fatal?: Failure } {
    let settled = 0;
    let fatal: Failure | undefined;
    for (const reply of run.replies) {
      const trial = this.pending[settled] as Trial;
      const failure = judgeReply(trial, reply, run);
      if (!reply.ended && !failure) break;
      settled++;
      if (!reply.ended) fatal = failure;
      if (this.unproven.delete(trial)) {
        if (!reply.outcome || (failure && !isSideEffect(failure)))
          this.disproofs.push(failure ?? { trial, fault: 'no-answer' });
      } else if (!this.isRuledOut(trial)) {
        this.inputs++;
        if (failure) this.failures.push(failure);
      }
    }
    // A call that hangs on one input would take as long again on each of the next.
    const abandoned = fatal && this.failures.includes(fatal) ? fatal.trial.call : undefined;
    this.pending = this.pending.slice(settled).filter((trial) => trial.call !== abandoned && !this.isRuledOut(trial));
    return { settled, fatal };
  }

  private isRuledOut({ call, kind }: Trial): boolean {
    return this.disproofs.some(({ trial }) => trial.call === call && (trial.kind ?? kind) === kind);
  }
}
