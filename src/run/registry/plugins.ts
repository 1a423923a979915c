import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Config } from '@oclif/core';
import type { Adapter } from '../../adapter/index.ts';
import { dataDir, packageRoot } from '../../base/system/paths.ts';
import { checkAdapter, invalidAdapter } from './check-adapter.ts';

/** The adapters that oclif plugins return from their `xr:tracks` hook. */
export async function pluginAdapters(): Promise<[track: string, load: () => Promise<Adapter>][]> {
  // This file lists the plugins.
  if (!existsSync(join(dataDir(), 'package.json'))) return [];
  const config = await Config.load({ root: packageRoot });
  const { successes, failures } = await config.runHook('xr:tracks', {}, undefined, true);
  // Carrying on could test with the very adapter that the plugin was meant to replace.
  for (const { plugin, error } of failures) throw invalidAdapter(`the plugin ${plugin.name}`, error.message);
  return successes.flatMap(({ plugin, result }) =>
    Object.entries(result ?? {}).map(([track, adapter]): [string, () => Promise<Adapter>] => [
      track,
      async () => checkAdapter(adapter, `the plugin ${plugin.name}`),
    ]),
  );
}
