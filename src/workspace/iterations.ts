import { basename, join } from 'node:path';
import { withLock } from '../base/system/lock.ts';
import { dataDir } from '../base/system/paths.ts';
import { readRecord, writeRecord } from '../base/system/records.ts';
import { plural } from '../base/text/format.ts';
import type { Solution } from './solution.ts';
import { subfolders } from './solutions.ts';
import { asUuid } from './uuid.ts';

const VERSION = 1;

export interface KeptVerdict {
  status: 'pass' | 'fail' | 'error';
  /** Such as "20 of 22 tests passed". */
  summary: string;
}

/** What is known about an iteration besides its files. Times are ISO 8601. */
export interface IterationFacts {
  submittedAt?: string;
  /** The last time that a download brought these files. */
  downloadedAt?: string;
  /** Where that download went. */
  folder?: string;
  /** The documents that had not arrived when these files were kept. An earlier version may stand in for them. */
  awaited?: string[];
  /** The verdict when these very files were last tested. */
  verdict?: KeptVerdict;
  /** Whether each test passed, when these very files were last tested. */
  tests?: Record<string, boolean>;
}

export interface Iteration extends IterationFacts {
  /** Counts the iterations that xr has kept, from 1. The site may have more. */
  number: number;
  /** A whole solution as it was downloaded, for `readSolution`. Never write to it. */
  dir: string;
}

export function historiesDir(): string {
  return join(dataDir(), 'solutions');
}

/** The folder for a solution's iterations and saved edits. The id comes from a file, so it is checked. */
export function historyDir({ id }: Pick<Solution, 'id'>): string | undefined {
  const uuid = asUuid(id);
  return uuid && join(historiesDir(), uuid);
}

/** Oldest first. The last one is what was downloaded most recently. */
export function keptIterations(solution: Pick<Solution, 'id'>): Iteration[] {
  const history = historyDir(solution);
  const dirs = history ? subfolders(join(history, 'iterations')) : [];
  return dirs
    .filter((dir) => /^\d+$/.test(basename(dir)))
    .map((dir) => ({ ...readFacts(dir), number: Number(basename(dir)), dir }))
    .sort((a, b) => a.number - b.number);
}

/** The latest iteration of every solution that xr has downloaded, by the solution's id. */
export function latestIterations(): Map<string, Iteration> {
  const ids = subfolders(historiesDir()).map((history) => basename(history));
  return new Map(ids.flatMap((id) => keptIterations({ id }).map((iteration) => [id, iteration] as const)));
}

/** An iteration that has only its tests' outcomes is judged by those. */
export function verdictOf({ verdict, tests }: IterationFacts): KeptVerdict | undefined {
  if (verdict || !tests) return verdict;
  const outcomes = Object.values(tests);
  if (outcomes.length === 0) return { status: 'error', summary: 'no test ran' };
  const passed = outcomes.filter(Boolean).length;
  const summary = `${passed} of ${plural(outcomes.length, 'test')} passed`;
  return { status: passed === outcomes.length ? 'pass' : 'fail', summary };
}

/** The iteration before the latest. */
export function previousIteration(solution: Pick<Solution, 'id'>): Iteration | undefined {
  return keptIterations(solution).at(-2);
}

/** Runs a short action while no other xr changes the solution's folder or its iterations. */
export function withHistory<Outcome>(id: string, action: (history: string) => Outcome): Promise<Outcome> {
  const history = join(historiesDir(), id);
  return withLock(`${history}.lock`, () => action(history));
}

export function addFacts(iterationDir: string, facts: IterationFacts): void {
  writeRecord(`${iterationDir}.json`, VERSION, { ...readFacts(iterationDir), ...facts });
}

function readFacts(iterationDir: string): IterationFacts {
  return readRecord<IterationFacts>(`${iterationDir}.json`, VERSION) ?? {};
}
