import type { Adapter, Availability, Requirement, SiteCheck, TextFiles } from '../../adapter/index.ts';
import { isAtLeast } from '../../adapter/versions.ts';
import { harmlessLine } from '../../base/text/harmless.ts';
import { runnerFiles } from '../../exercism/track-repo/runner.ts';
import { type Input, testedFiles, textOf } from '../input/input.ts';
import { NEVER_SUBMITTED } from '../input/site-rules.ts';

/** Something that a solution asks for, and that the site lacks or may lack. */
export interface Shortfall extends Omit<Requirement, 'isEstablished'> {
  /** `unknown` if the runner's repository is out of reach. */
  isThere: Exclude<Availability['isThere'], 'yes'> | 'unknown';
  siteVersions: string[];
}

export interface SiteFit {
  shortfalls: Shortfall[];
  ignoresBuildFile?: RegExp;
}

/** Compares what a solution asks for beyond the exercise's own with what the site's runner has. */
export async function siteFitOf(input: Input, adapter: Adapter | undefined): Promise<SiteFit> {
  const check = (await adapter?.site?.())?.default;
  const extras = check ? await extraRequirements(input, check) : [];
  if (!check || extras.length === 0) return { shortfalls: [] };
  const runner = await runnerFiles(input.solution.track, check.runnerFiles);
  const shortfalls = extras.flatMap((requirement): Shortfall[] => {
    const { kind, name, version } = requirement;
    const { isThere, versions = [] } = runner
      ? check.availability(requirement, runner)
      : { isThere: 'unknown' as const };
    return isThere === 'yes' ? [] : [{ kind, name, version, isThere, siteVersions: versions }];
  });
  return { shortfalls, ignoresBuildFile: check.ignoresBuildFile };
}

async function extraRequirements(input: Input, check: SiteCheck): Promise<Requirement[]> {
  const { exercise } = input;
  const isRead = (path: string): boolean => check.reads.test(path) && !NEVER_SUBMITTED.test(path);
  const files = new Map([...testedFiles(input)].filter(([path]) => isRead(path)));
  const asked = check.requirements(asText(files));
  if (asked.length === 0 || !exercise) return asked.filter(({ isEstablished }) => !isEstablished);
  const paths = exercise.files.filter(isRead);
  const originals = await exercise.read(paths);
  if (originals.size < paths.length) return asked.filter(({ isEstablished }) => !isEstablished);
  const own = check.requirements(asText(originals));
  return asked.filter((requirement) => !own.some((given) => covers(given, requirement)));
}

function covers(given: Requirement, asked: Requirement): boolean {
  if (given.kind !== asked.kind || given.name !== asked.name) return false;
  return asked.kind === 'language'
    ? isAtLeast(given.version ?? '', asked.version ?? '')
    : given.version === asked.version;
}

function asText(files: Map<string, Uint8Array>): TextFiles {
  return new Map([...files].map(([path, bytes]) => [path, textOf(bytes)]));
}

export function describeShortfall({ kind, name, version, isThere, siteVersions }: Shortfall, track: string): string {
  const asked = harmlessLine([name, version].filter(Boolean).join(' ').slice(0, 200));
  const has = harmlessLine(siteVersions.join(' and '));
  if (isThere === 'unknown')
    return `xr could not find out whether the site has ${asked}: the ${track}-test-runner repository is out of reach.`;
  if (kind === 'language') {
    const effect = isThere === 'no' ? 'which is too old for it' : 'so code that needs the newer one fails there';
    return `The solution asks for ${asked}, and the site has ${has ? `${name} ${has}` : 'another'}, ${effect}.`;
  }
  return `The site's test runner ${isThere === 'no' ? 'does not' : 'may not'} have ${asked}${has && `, only ${has}`}.`;
}
