import type { Limit } from '../../adapter/index.ts';
import type { SettingName } from '../../base/settings/definitions.ts';
import { setting } from '../../base/settings/read.ts';

/** Each limit, in the unit of its setting. */
export type Limits = Record<Limit, number>;

/** How runtimes word a write beyond the file size limit. */
export const FILE_TOO_LARGE = /\bEFBIG\b|file too large/i;

const DESCRIPTIONS = {
  time: { setting: 'timeout', name: 'time limit', unit: 's' },
  'build-time': { setting: 'build-timeout', name: 'time limit for builds', unit: 's' },
  memory: { setting: 'max-memory', name: 'memory limit', unit: 'MB' },
  processes: { setting: 'max-processes', name: 'process limit', unit: 'processes' },
  'file-size': { setting: 'max-file-size', name: 'file size limit', unit: 'MB' },
  output: { setting: 'max-output', name: 'output limit', unit: 'MB' },
} as const satisfies Record<Limit, { setting: SettingName; name: string; unit: string }>;

export function readLimits(timeout?: number): Limits {
  const limits = Object.entries(DESCRIPTIONS).map(([limit, description]) => [limit, setting(description.setting)]);
  return { ...Object.fromEntries(limits), ...(timeout && { time: timeout }) };
}

/** Such as "the memory limit of 3072 MB". */
export function describeLimit(limit: Limit, limits: Limits): string {
  return `the ${DESCRIPTIONS[limit].name} of ${limits[limit]} ${DESCRIPTIONS[limit].unit}`;
}

export function howToRaise(limit: Limit): string {
  return limit === 'time' ? '--timeout SECONDS' : `xr config set ${DESCRIPTIONS[limit].setting} NUMBER`;
}
