import type { Adapter } from '../../adapter/index.ts';
import { messageOf } from '../../base/errors.ts';
import { setting } from '../../base/settings/read.ts';
import { print, printJson, warn } from '../../base/terminal/output.ts';
import { renderTable } from '../../base/terminal/table.ts';
import { type LocalState, localState } from '../../run/choose-runner.ts';
import { type ImageInventory, imageInventory } from '../../run/container/inventory.ts';
import { knownTracks, requireAdapter } from '../../run/registry/registry.ts';

interface TrackListing extends Pick<Adapter, 'tests' | 'verified'> {
  slug: string;
  bench: boolean;
  fuzz: boolean;
  /** Null where xr runs no tests, and so needs no toolchain. */
  installed: boolean | null;
  /** How the tests would run on this machine as it is. Null if they would not. */
  runner: 'local' | 'container' | null;
  sandboxed: boolean;
}

const HEADINGS = ['TRACK', 'TESTS', 'BENCH', 'FUZZ', 'INSTALLED', 'VERIFIED', 'RUNS'];

export async function listTracks(json: boolean): Promise<void> {
  const stock = await imageInventory();
  const described = (await knownTracks()).map((slug) =>
    describeTrack(slug, stock).catch((error) => warn(messageOf(error))),
  );
  const tracks = (await Promise.all(described)).filter((track) => track !== undefined);
  if (json) return printJson(tracks);
  const mayPull = stock.engines.length > 0 && setting('runner') !== 'local';
  const rows = tracks.map((track) => rowOf(track, mayPull));
  print(renderTable(HEADINGS, rows));
}

async function describeTrack(slug: string, stock: ImageInventory): Promise<TrackListing> {
  const adapter = await requireAdapter(slug);
  const { tests, verified, bench, caller } = adapter;
  const state = await localState(adapter, true);
  const runner = runnerFor(state, stock.holderOf(slug) !== undefined);
  const sandboxed = runner === 'container' || (runner === 'local' && state === 'ready' && setting('sandbox') !== 'off');
  return {
    slug,
    tests,
    bench: bench !== undefined,
    fuzz: caller !== undefined,
    verified,
    installed: tests === 'none' ? null : state !== 'absent',
    runner,
    sandboxed,
  };
}

function runnerFor(state: LocalState, hasImage: boolean): TrackListing['runner'] {
  const choice = setting('runner');
  if (choice === 'container') return hasImage ? 'container' : null;
  if (choice === 'auto' && state !== 'ready' && hasImage) return 'container';
  return state === 'absent' || (state === 'unconfined' && setting('sandbox') === 'require') ? null : 'local';
}

function rowOf(
  { slug, tests, bench, fuzz, installed, verified, runner, sandboxed }: TrackListing,
  mayPull: boolean,
): string[] {
  const word = (value: boolean | null): string => (value === null ? '-' : value ? 'yes' : 'no');
  const runs = runner ? `${runner}${sandboxed ? '' : ', no sandbox'}` : mayPull ? 'after a pull' : 'no';
  return [slug, tests, ...[bench, fuzz, installed, verified].map(word), runs];
}
