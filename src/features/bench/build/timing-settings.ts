import type { Benchmarker } from '../../../adapter/index.ts';

const DEFAULT_MIN_JOB_MS = 2;

export interface TimingSettings {
  customText: string;
  resolutionNs: number;
  minJobNs: number;
  coldCallNs: number;
  warn(message: string): void;
}

export function timingSettings(
  benchmarker: Benchmarker,
  warn: TimingSettings['warn'],
  customText = '',
): TimingSettings {
  const { resolutionNs, leastJobMs = DEFAULT_MIN_JOB_MS, coldCallMs = leastJobMs } = benchmarker;
  return { customText, resolutionNs, minJobNs: leastJobMs * 1e6, coldCallNs: coldCallMs * 1e6, warn };
}
