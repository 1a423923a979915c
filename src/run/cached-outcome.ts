import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setting } from '../base/settings/read.ts';
import { readCacheRecord, writeCacheRecord } from '../base/system/cache-records.ts';
import { cacheDir, packageRoot } from '../base/system/paths.ts';
import { digest } from '../base/text/digest.ts';
import { readLimits } from './process/limits.ts';
import type { Runner, RunOptions } from './runner.ts';

const VERSION = 1;

export interface CachedOutcome<Outcome> {
  /** What an earlier run gave under the same conditions. */
  outcome?: Outcome;
  keep(outcome: Outcome): void;
}

/** A place in the cache for the outcome of a run, which holds while the facts, the toolchain and xr stay the same. */
export function cachedOutcome<Outcome>(
  subject: unknown,
  facts: unknown,
  runner: Runner,
  options: Pick<RunOptions, 'sandbox' | 'timeout'>,
): CachedOutcome<Outcome> {
  const build = statSync(join(packageRoot, 'oclif.manifest.json'), { throwIfNoEntry: false })?.ctimeMs;
  const confinement = [options.sandbox, setting('sandbox'), readLimits(options.timeout), setting('offline')];
  const key = digest([facts, runner.name, runner.stamp, confinement, build]);
  const file = join(cacheDir(), 'verdicts', `${digest(subject)}.json`);
  const record = readCacheRecord<{ key: string; outcome: Outcome }>(file, VERSION);
  return {
    outcome: record?.key === key ? record.outcome : undefined,
    keep: (outcome) => writeCacheRecord(file, VERSION, { key, outcome }),
  };
}
