import { setting } from '../../base/settings/read.ts';
import { checkObjects, cloneOf, isDamaged, refresh, stateOf } from '../../exercism/track-repo/clone.ts';
import { knownTracks } from '../../run/registry/registry.ts';
import { type Check, check, type Finding, healthy } from './check.ts';

/** Also repairs each clone and brings it up to date, however recently that failed. */
export async function checkRepositories(named: string[]): Promise<Check[]> {
  const tracks = (await knownTracks()).filter((track) => named.includes(track));
  return Promise.all(tracks.map((track) => check(`${track} repository`, () => examineRepository(track), 'warn')));
}

async function examineRepository(track: string): Promise<Finding> {
  const clone = cloneOf(track, true);
  if (!clone) return healthy('switched off by the track-repos setting');
  await checkObjects(clone);
  if (await refresh(clone, true)) return healthy(`${clone.address} is up to date`);
  const cause = setting('offline') === 'true' ? 'xr is set to offline' : stateOf(clone).failure;
  const effect = isDamaged(clone)
    ? 'The earlier copy is damaged: remove it with `xr clean --cache`.'
    : stateOf(clone).commit
      ? 'The earlier copy serves.'
      : "Tests are not checked against the track's.";
  return { status: 'warn', message: `Not fetched: ${cause}. ${effect} See: xr config get track-repos` };
}
