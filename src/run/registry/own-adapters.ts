import { statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Adapter } from '../../adapter/index.ts';
import { messageOf } from '../../base/errors.ts';
import { listFiles, realPathIfExists } from '../../base/system/files.ts';
import { dataDir } from '../../base/system/paths.ts';
import { checkAdapter, invalidAdapter } from './check-adapter.ts';

const ADAPTER_FILE = /^([a-z0-9][a-z0-9-]*)(?:\/index)?\.m?[jt]s$/;

export function ownTracksDir(): string {
  return join(dataDir(), 'tracks');
}

function ownFiles(): string[] {
  const dir = realPathIfExists(ownTracksDir());
  return dir ? listFiles(dir, (path) => /(^|\/)(node_modules|\.git)$/.test(path)) : [];
}

/** Changes when the mentor edits an adapter or the list of plugins. */
export function ownAdaptersStamp(): unknown {
  const files = [join(dataDir(), 'package.json'), ...ownFiles().map((file) => join(ownTracksDir(), file))];
  return files.map((file) => statSync(file, { throwIfNoEntry: false })?.ctimeMs);
}

/** A loader for each `<track>.ts` or `<track>/index.ts` (or `.js`) in the mentor's `tracks/` folder. */
export function ownAdapters(): [track: string, load: () => Promise<Adapter>][] {
  return ownFiles().flatMap((file) => {
    const track = ADAPTER_FILE.exec(file)?.[1];
    return track ? [[track, () => loadAdapter(file)]] : [];
  });
}

async function loadAdapter(file: string): Promise<Adapter> {
  const origin = join(ownTracksDir(), file);
  let exported: unknown;
  try {
    const { asJavaScript, stageModules } = await import('./stage-modules.ts');
    const url = pathToFileURL(join(stageModules(ownTracksDir(), ownFiles()), asJavaScript(file)));
    exported = (await import(url.href)).default;
  } catch (error) {
    throw invalidAdapter(origin, messageOf(error));
  }
  return checkAdapter(exported, origin);
}
