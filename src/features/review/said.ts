import { join } from 'node:path';
import { readRecord, writeRecord } from '../../base/system/records.ts';
import { historyDir, keptIterations } from '../../workspace/iterations.ts';
import type { Solution } from '../../workspace/solution.ts';

const VERSION = 1;

/** A point that a draft made. */
export interface Said {
  /** A remark's note and title, or a lint's rule. */
  key: string;
  /** Words by which the point is known in an edited reply. */
  mark: string;
  /** A pattern or a finding made it, so xr can tell when it has been dealt with. */
  wasFound: boolean;
}

type ByIteration = Record<string, Said[]>;

function open(solution: Solution): { file: string; latest: number; points: ByIteration } | undefined {
  const [dir, latest] = [historyDir(solution), keptIterations(solution).at(-1)];
  if (!dir || !latest) return undefined;
  const file = join(dir, 'points.json');
  return { file, latest: latest.number, points: readRecord<{ points: ByIteration }>(file, VERSION)?.points ?? {} };
}

/** The points of the drafts for earlier iterations, the oldest iteration first. */
export function saidBefore(solution: Solution): Said[][] {
  const { latest = 0, points = {} } = open(solution) ?? {};
  return Object.entries(points).flatMap(([number, said]) => (Number(number) < latest ? [said] : []));
}

/** A point that the mentor has taken out of the reply has not been made. */
export function keepSaidIn(solution: Solution, reply: string): void {
  recordSaid(solution, (said) => said.filter(({ mark }) => reply.includes(mark)));
}

/** Replaces what the latest iteration's draft is known to say. */
export function recordSaid(solution: Solution, change: (said: Said[]) => Said[]): void {
  const { file, latest = 0, points = {} } = open(solution) ?? {};
  if (file) writeRecord(file, VERSION, { points: { ...points, [latest]: change(points[latest] ?? []) } });
}
