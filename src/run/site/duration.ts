import type { TestReport } from '../../adapter/index.ts';
import { harmlessLine } from '../../base/text/harmless.ts';
import type { SlowRun } from '../result.ts';
import type { PlanRun } from '../workbench/run-plan.ts';
import { siteSeconds } from './limits.ts';

const SLOW_SECONDS = 5;
/** The site's machines may be slower, and its limit covers the build too. */
const NEAR_THE_LIMIT = 0.7;
const MAX_NAMED = 3;
const MIN_SHARE_TO_BE_NAMED = 0.05;

/** Undefined for a run that was quick, or that a limit of xr's stopped. */
export function slowRunOf(
  { outcome, limit, testSeconds = 0 }: PlanRun<TestReport>,
  track: string,
): SlowRun | undefined {
  const siteLimit = siteSeconds(track);
  const isNearLimit = testSeconds >= NEAR_THE_LIMIT * siteLimit;
  if (limit || outcome.tests.length === 0 || (testSeconds < SLOW_SECONDS && !isNearLimit)) return undefined;
  const timed = outcome.tests.flatMap(({ name, seconds }) =>
    Number.isFinite(seconds) ? { name, seconds: Number(seconds) } : [],
  );
  const slowest = timed
    .filter(({ seconds }) => seconds >= MIN_SHARE_TO_BE_NAMED * testSeconds)
    .sort((a, b) => b.seconds - a.seconds)
    .slice(0, MAX_NAMED)
    .map(({ name, seconds }) => ({ name, seconds: inTenths(seconds) }));
  const inTests = timed.length > 0 ? inTenths(timed.reduce((sum, { seconds }) => sum + seconds, 0)) : undefined;
  return { seconds: inTenths(testSeconds), secondsInTests: inTests, siteLimit, isNearLimit, slowest };
}

function inTenths(seconds: number): number {
  return Math.round(seconds * 10) / 10;
}

/** Such as "36 s" or "4.5 s". */
export function inSeconds(seconds: number): string {
  return `${seconds >= 10 ? Math.round(seconds) : seconds} s`;
}

export function describeSlowest({ slowest }: SlowRun): string {
  const named = slowest.map(({ name, seconds }) => `${harmlessLine(name.slice(0, 100))} (${inSeconds(seconds)})`);
  return named.length > 0 ? ` Slowest: ${named.join(', ')}.` : '';
}

export function slowRunWarning({ seconds, siteLimit }: SlowRun): string {
  const outlook = seconds > siteLimit ? 'Machines differ, but it may well' : 'On a slower machine it may';
  return `The tests took ${inSeconds(seconds)} here; the site stops at ${siteLimit} s. ${outlook} time out there.`;
}
