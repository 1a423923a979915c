import { BUNDLED_ADAPTERS } from '../../../tracks/index.ts';
import type { Adapter } from '../../adapter/index.ts';
import { unableError, type XrError } from '../../base/errors.ts';
import { ownAdapters } from './own-adapters.ts';
import { pluginAdapters } from './plugins.ts';

type AdapterLoader = () => Promise<Adapter>;

let known: Promise<Map<string, AdapterLoader>> | undefined;

/** The mentor's own file wins over a plugin, and a plugin over the bundled adapter. */
async function gatherAdapters(): Promise<Map<string, AdapterLoader>> {
  const bundled = Object.entries(BUNDLED_ADAPTERS).map(
    ([track, load]) => [track, async () => (await load()).default] as const,
  );
  return new Map<string, AdapterLoader>([...bundled, ...(await pluginAdapters()), ...ownAdapters()]);
}

function adapters(): Promise<Map<string, AdapterLoader>> {
  known ??= gatherAdapters();
  return known;
}

export async function knownTracks(): Promise<string[]> {
  return [...(await adapters()).keys()].sort();
}

export async function findAdapter(track: string): Promise<Adapter | undefined> {
  return (await adapters()).get(track)?.();
}

export async function requireAdapter(track: string): Promise<Adapter> {
  const adapter = await findAdapter(track);
  if (!adapter) throw unknownTrack(track);
  return adapter;
}

export function unknownTrack(track: string): XrError {
  const next = 'Its HELP.md says how to run the tests, and docs/adding-a-track.md how to teach xr.';
  return unableError('unsupported_track', `xr does not know the ${track} track. ${next}`);
}
