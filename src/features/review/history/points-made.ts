import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readRecord, writeRecord } from '../../../base/system/records.ts';
import { historyDir } from '../../../workspace/iterations.ts';
import type { Solution } from '../../../workspace/solution.ts';
import type { KnownInput } from '../../fuzz/result.ts';
import { idFrom } from '../rules/directives.ts';

const VERSION = 1;
// The first release knew a remark by its note and heading. The ids of its remarks are made of those headings.
const KEY_BY_HEADING = /^[\w-]+\/([^/:]+): (.+)$/;

export type How = 'sent' | 'edited' | 'copied';

export interface PointMade {
  key: string;
  /** There was evidence for it, so xr can tell when it has been dealt with. */
  wasFound: boolean;
  /** Of a counterexample, to try on a later iteration. */
  input?: KnownInput;
}

interface Stored {
  /** By iteration. The first release did not say `how`. */
  points: Record<string, (PointMade & { how?: How })[]>;
  /** The iterations on which a reply has been sent. */
  answered: number[];
}

/** What the student has been told up to an iteration, a list for each one that got a reply, the oldest first. */
export function pointsMade(solution: Solution, lastIteration: number, warn: (message: string) => void): PointMade[][] {
  const { points, isDamaged } = open(solution);
  if (isDamaged)
    warn(`${fileOf(solution)} is damaged in part, so the draft may repeat a point. xr mends it with your next reply.`);
  const withId = (key: string): string => key.replace(KEY_BY_HEADING, (_, topic, title) => `${topic}#${idFrom(title)}`);
  return Object.entries(points)
    .filter(([number]) => Number(number) <= lastIteration)
    .map(([, made]) => made.map(({ key, wasFound, input }) => ({ key: withId(key), wasFound, input })));
}

/** What was sent or copied stays. An edited draft stands in for the reply only until there is a newer text. */
export function addPointsMade(solution: Solution, iteration: number, made: PointMade[], how: How): void {
  const { points, answered } = open(solution);
  const file = fileOf(solution);
  if (!file || (how === 'edited' && answered.includes(iteration))) return;
  const kept = (points[iteration] ?? []).filter((point) => point.how !== 'edited');
  const added = made.filter(({ key }) => !kept.some((point) => point.key === key)).map((point) => ({ ...point, how }));
  writeRecord(file, VERSION, {
    points: { ...points, [iteration]: [...kept, ...added] },
    answered: how === 'sent' ? [...new Set([...answered, iteration])] : answered,
  } satisfies Stored);
}

function fileOf(solution: Solution): string | undefined {
  const dir = historyDir(solution);
  return dir && join(dir, 'points.json');
}

/** Whatever is sound in the file. */
function open(solution: Solution): Stored & { isDamaged: boolean } {
  const file = fileOf(solution);
  if (!file || !existsSync(file)) return { points: {}, answered: [], isDamaged: false };
  const { points: found, answered } = readRecord<Stored>(file, VERSION) ?? {};
  const lists = Object.entries(found ?? {}).filter(([, list]) => Array.isArray(list));
  const points = Object.fromEntries(
    lists.map(([number, list]) => [number, list.filter((one) => typeof one?.key === 'string')]),
  );
  return {
    points,
    answered: Array.isArray(answered) ? answered : [],
    isDamaged: JSON.stringify(points) !== JSON.stringify(found),
  };
}
