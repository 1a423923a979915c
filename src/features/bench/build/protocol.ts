import type { Observation } from '../common/observations.ts';
import type { Need } from '../conclude/needed-growth.ts';
import { lowerQuartile } from '../conclude/statistics.ts';

/** The two files that the core and a harness talk through. `Benchmarker` describes them. */

export type HarnessMode = 'time' | 'output' | 'memory' | 'profile';

export interface ListedCase {
  name: string;
  sized: boolean;
  /** These three come only from an exercise's description. */
  sizes?: number[];
  unit?: string;
  need?: Need;
}

/** Totals for one batch of calls. */
export interface Sample extends Observation {
  calls: number;
}

export interface ReportedJob {
  samples: Sample[];
  memory?: Memory;
  skip?: string;
  /** It is skipped because the oracle has another answer. */
  isWrong?: boolean;
  ended: boolean;
}

export type Memory = Pick<Sample, 'allocations' | 'bytes'>;

export interface Stack {
  weight: number;
  /** Innermost first. */
  frames: { path: string; line: number }[];
}

export interface HarnessReport {
  cases: ListedCase[];
  /** Batches of a case that does nothing. */
  idle: Sample[];
  jobs: ReportedJob[];
  stacks: Stack[];
}

const WARM_UP_SHARE = 1 / 3;
const MAX_TEXT_LENGTH = 200;
const MIN_NS = 0.01;

export function formatJobs(jobs: { index: number; size?: number; ns: number }[]): string {
  return jobs.map(({ index, size, ns }) => `${index} ${size ?? 0} ${Math.ceil(ns)}\n`).join('');
}

/** Lines that break the protocol, such as one cut short by a kill, are passed over. */
export function parseReport(text: string): HarnessReport {
  const report: HarnessReport = { cases: [], idle: [], jobs: [], stacks: [] };
  const { cases, idle, jobs, stacks } = report;
  const names = new Set<string>();
  for (const line of text.split('\n').slice(0, -1)) {
    // A call's answer can be long, and is read elsewhere.
    if (line.startsWith('answer ')) continue;
    const [word, ...fields] = line.split(' ');
    const job = jobs.at(-1);
    if (word === 'case') cases.push({ name: claim(names, phrase(fields.slice(1))), sized: fields[0] === 'sized' });
    else if (word === 'idle') idle.push(...parseSample(fields));
    else if (word === 'start') jobs.push({ samples: [], ended: false });
    else if (word === 'stack') stacks.push({ weight: parseAmounts(fields)[0] ?? 0, frames: [] });
    else if (word === 'frame') stacks.at(-1)?.frames.push({ line: Number(fields[0]), path: fields.slice(1).join(' ') });
    else if (job && word === 'sample') job.samples.push(...parseSample(fields));
    else if (job && word === 'memory') job.memory = parseMemory(fields);
    else if (job && word === 'skip') job.skip = phrase(fields) || 'it failed';
    else if (job && word === 'end') job.ended = true;
  }
  return report;
}

function phrase(words: string[]): string {
  return words.join(' ').trim().slice(0, MAX_TEXT_LENGTH);
}

function claim(taken: Set<string>, name: string): string {
  let unique = name;
  for (let copy = 2; taken.has(unique); copy++) unique = `${name} (${copy})`;
  taken.add(unique);
  return unique;
}

/** All of them, or none if any is not a finite amount. */
function parseAmounts(fields: string[]): number[] {
  const numbers = fields.map(Number);
  return numbers.every((value) => value >= 0 && Number.isFinite(value)) ? numbers : [];
}

function parseSample(fields: string[]): Sample[] {
  const [calls = 0, ns, allocations, bytes] = parseAmounts(fields);
  return calls >= 1 && ns !== undefined ? [{ calls, ns, allocations, bytes }] : [];
}

function parseMemory(fields: string[]): Memory | undefined {
  const [bytes, allocations] = parseAmounts(fields).map(Math.round);
  return bytes === undefined ? undefined : { bytes, allocations };
}

/**
 * Drops the warm-up, which is every small batch and the first third of the rest, and takes the lower quartile,
 * because an interruption can only lengthen a batch.
 */
export function observe(samples: Sample[], idleNs = 0): Observation {
  const largest = samples.reduce((most, { calls }) => Math.max(most, calls), 0);
  const full = samples.filter(({ calls }) => calls * 4 >= largest);
  const warm = full.slice(Math.floor(full.length * WARM_UP_SHARE + 0.5));
  const perCall = (key: keyof Observation): number | undefined => {
    const values = warm.flatMap((sample) => (sample[key] === undefined ? [] : sample[key] / sample.calls));
    return values.length > 0 ? lowerQuartile(values) : undefined;
  };
  const ns = Math.max((perCall('ns') ?? 0) - idleNs, MIN_NS);
  return { ns, allocations: perCall('allocations'), bytes: perCall('bytes') };
}
