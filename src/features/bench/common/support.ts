import type { Adapter, Benchmarker } from '../../../adapter/index.ts';
import { unableError, XrError } from '../../../base/errors.ts';
import { requireAdapter } from '../../../run/registry/registry.ts';
import { requireTools } from '../../../run/toolchain/find.ts';

export interface BenchSupport {
  adapter: Adapter;
  benchmarker: Benchmarker;
}

export async function requireBenchSupport(track: string): Promise<BenchSupport> {
  const adapter = await requireAdapter(track);
  if (adapter.bench) return { adapter, benchmarker: (await adapter.bench()).default };
  throw unableError('unsupported_track', `xr cannot benchmark the ${track} track. To see which it can: xr tracks`);
}

/** A container can test a solution, but not time it. */
export async function requireToolchain({ adapter }: BenchSupport): Promise<void> {
  try {
    await requireTools(adapter.tools);
  } catch (error) {
    if (!(error instanceof XrError)) throw error;
    throw unableError(error.code, `${error.message}\nBenchmarks run only with a toolchain on this machine.`);
  }
}
