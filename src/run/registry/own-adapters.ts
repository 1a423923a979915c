import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Adapter } from '../../adapter/index.ts';
import { messageOf } from '../../base/errors.ts';
import { dataDir } from '../../base/system/paths.ts';
import { checkAdapter, invalidAdapter } from './check-adapter.ts';
import { importOwnModule, ownFilesIn } from './own-modules.ts';

const ADAPTER_FILE = /^([a-z0-9][a-z0-9-]*)(?:\/index)?\.m?[jt]s$/;

export function ownTracksDir(): string {
  return join(dataDir(), 'tracks');
}

/** Changes when the mentor edits an adapter or the list of plugins. */
export function ownAdaptersStamp(): unknown {
  const files = [
    join(dataDir(), 'package.json'),
    ...ownFilesIn(ownTracksDir()).map((file) => join(ownTracksDir(), file)),
  ];
  return files.map((file) => statSync(file, { throwIfNoEntry: false })?.ctimeMs);
}

/** A loader for each `<track>.ts` or `<track>/index.ts` (or `.js`) in the mentor's `tracks/` folder. */
export function ownAdapters(): [track: string, load: () => Promise<Adapter>][] {
  return ownFilesIn(ownTracksDir()).flatMap((file) => {
    const track = ADAPTER_FILE.exec(file)?.[1];
    return track ? [[track, () => loadAdapter(file)]] : [];
  });
}

async function loadAdapter(file: string): Promise<Adapter> {
  const origin = join(ownTracksDir(), file);
  let exported: unknown;
  try {
    exported = await importOwnModule(ownTracksDir(), file);
  } catch (error) {
    throw invalidAdapter(origin, messageOf(error));
  }
  return checkAdapter(exported, origin);
}
