import { BUNDLED_ADAPTERS } from '../../tracks/index.ts';
import type { Adapter } from '../adapter/index.ts';
import { unableError } from '../errors.ts';

export async function findAdapter(track: string): Promise<Adapter | undefined> {
  return Object.hasOwn(BUNDLED_ADAPTERS, track) ? (await BUNDLED_ADAPTERS[track]?.())?.default : undefined;
}

export async function requireAdapter(track: string): Promise<Adapter> {
  const adapter = await findAdapter(track);
  if (adapter) return adapter;
  const next = 'Its HELP.md says how to run the tests, and docs/adding-a-track.md how to teach xr.';
  throw unableError('unsupported_track', `xr does not know the ${track} track. ${next}`);
}
