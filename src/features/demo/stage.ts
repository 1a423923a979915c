import { join } from 'node:path';
import { writeAtomically } from '../../base/system/files.ts';
import { packageRoot } from '../../base/system/paths.ts';
import { readIteration } from '../../workspace/snapshot.ts';
import type { StandIn } from './stand-in.ts';

/**
 * Furnishes a temporary folder, and returns the variables that point xr at it and at the stand-in.
 * Only the cache of packages stays the mentor's, and nothing reaches Exercism, GitHub or a registry of images.
 */
export function setStage(home: string, { api, token }: StandIn): Record<string, string> {
  copy('demo/data', join(home, 'data'));
  copy('demo/replies', home);
  const unproxied = process.env.no_proxy || process.env.NO_PROXY;
  return {
    XR_API: api,
    XR_TOKEN: token,
    XR_WORKSPACE: join(home, 'exercism'),
    XR_DATA_DIR: join(home, 'data'),
    XR_NOTES: join(packageRoot, 'demo/notes'),
    XR_TRACK_REPOS: 'off',
    XR_COMMUNITY_NOTES: join(home, 'no-community-notes'),
    XR_RUNNER: 'local',
    XR_CD_FILE: '',
    PAGER: '',
    no_proxy: unproxied === '*' ? unproxied : [unproxied, new URL(api).hostname].filter(Boolean).join(','),
  };
}

// A plain copy would keep the modes of a read-only package.
function copy(bundled: string, dir: string): void {
  for (const [path, bytes] of readIteration(join(packageRoot, bundled))) writeAtomically(join(dir, path), bytes);
}
