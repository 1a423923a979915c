import type { Adapter, Benchmarker } from '../../adapter/index.ts';
import { unableError } from '../../base/errors.ts';
import { requireAdapter } from '../../run/registry/registry.ts';

export interface BenchSupport {
  adapter: Adapter;
  benchmarker: Benchmarker;
}

export async function requireBenchSupport(track: string): Promise<BenchSupport> {
  const adapter = await requireAdapter(track);
  if (adapter.bench) return { adapter, benchmarker: (await adapter.bench()).default };
  throw unableError('unsupported_track', `xr cannot benchmark the ${track} track. To see which it can: xr tracks`);
}
