import type { TestReport } from '../adapter/index.ts';
import type { PlanRun } from './workbench/run-plan.ts';

/** SIGHUP, SIGINT, SIGKILL and SIGTERM, which no fault in a program raises. */
const EXIT_CODES = [1, 2, 9, 15].map((signal) => 128 + signal);
// How shells, make, cargo, go, gcc and jest report that a process of theirs was killed.
const REPORTS_A_KILL = /\b(Killed|Terminated)\b( signal| +\S+ *$|$)|\bSIG(KILL|TERM)\b|signal: (killed|terminated)/m;

/** Whether a process was ended by a signal that xr did not send: the mentor's, or the system's when memory is short. */
export function wasKilled({ steps, outcome, limit }: PlanRun<TestReport>): boolean {
  if (limit) return false;
  const failed = steps.map(({ result }) => result).filter(({ ok }) => !ok);
  const words = [outcome.crash ?? '', ...failed.map(({ output }) => output.slice(-4000))];
  return (
    failed.some(({ exitCode }) => EXIT_CODES.includes(exitCode)) || words.some((text) => REPORTS_A_KILL.test(text))
  );
}
