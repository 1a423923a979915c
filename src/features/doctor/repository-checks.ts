import { existsSync } from 'node:fs';
import { setting } from '../../base/settings/read.ts';
import { type Clone, checkObjects, cloneOf, isDamaged, refresh, stateOf } from '../../exercism/track-repo/clone.ts';
import { runnerCloneOf } from '../../exercism/track-repo/runner.ts';
import { knownTracks } from '../../run/registry/registry.ts';
import { type Check, check, type Finding, healthy } from './check.ts';

/** Also repairs each clone and brings it up to date, however recently that failed. */
export async function checkRepositories(named: string[]): Promise<Check[]> {
  const tracks = (await knownTracks()).filter((track) => named.includes(track));
  const checks = tracks.map(async (track) => [
    await check(`${track} repository`, () => examineRepository(track), 'warn'),
    ...(await checkRunnerRepository(track)),
  ]);
  return (await Promise.all(checks)).flat();
}

/** Only once a solution has needed it. */
async function checkRunnerRepository(track: string): Promise<Check[]> {
  const clone = runnerCloneOf(track);
  if (!clone || !existsSync(clone.dir)) return [];
  const examine = async (): Promise<Finding> => {
    await checkObjects(clone);
    if (await refresh(clone, true)) return healthy(`${clone.address} is up to date`);
    return { status: 'warn', message: `Not fetched: ${causeOfFailure(clone)}. It tells which packages the site has.` };
  };
  return [await check(`${track} test runner`, examine, 'warn')];
}

function causeOfFailure(clone: Clone): string | undefined {
  return setting('offline') === 'true' ? 'xr is set to offline' : stateOf(clone).failure;
}

async function examineRepository(track: string): Promise<Finding> {
  const clone = cloneOf(track, true);
  if (!clone) return healthy('switched off by the track-repos setting');
  await checkObjects(clone);
  if (await refresh(clone, true)) return healthy(`${clone.address} is up to date`);
  const cause = causeOfFailure(clone);
  const effect = isDamaged(clone)
    ? 'The earlier copy is damaged: remove it with `xr clean --cache`.'
    : stateOf(clone).commit
      ? 'The earlier copy serves.'
      : "Tests are not checked against the track's.";
  return { status: 'warn', message: `Not fetched: ${cause}. ${effect} See: xr config get track-repos` };
}
