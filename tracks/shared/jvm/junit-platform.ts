import { isAtLeast } from '../../../src/adapter/versions.ts';
import type { Dependency } from './dependency.ts';

/** The oldest JUnit that has all that the harness calls. */
const MIN_JUNIT = '5.10.0';
const JUNIT_5 = /^org\.junit(\.(jupiter|platform|vintage))?$/;
const SKIP = /^([ \t]*(?:@\w+[ \t]+)*)@(?:[\w.]+\.)?(?:Disabled|Ignore)\b(?:[ \t]*\((?:"(?:\\.|[^"\\])*"|[^)"])*\))?/gm;

export const JUNIT_4: Dependency = { group: 'junit', artifact: 'junit', version: '4.13.2' };
export const JUNIT_TEST = /^[ \t]*@(?:Test|ParameterizedTest|RepeatedTest)\b/gm;

export function isJUnit({ group }: Dependency): boolean {
  return group === JUNIT_4.group || JUNIT_5.test(group);
}

export function isJupiter({ group }: Dependency): boolean {
  return group === 'org.junit.jupiter';
}

/** The same test framework with the launcher that the harness drives, and all parts of JUnit at one version. */
export function withLauncher(framework: Dependency[]): Dependency[] {
  const isJUnit5 = ({ group }: Dependency): boolean => JUNIT_5.test(group);
  const declared = framework.find((dependency) => isJUnit5(dependency) && dependency.version)?.version;
  const version = declared && isAtLeast(declared, MIN_JUNIT) ? declared : MIN_JUNIT;
  const hasJUnit4 = framework.some(({ group }) => group === JUNIT_4.group);
  return [
    { group: 'org.junit', artifact: 'junit-bom', version, isBom: true },
    { group: 'org.junit.platform', artifact: 'junit-platform-launcher' },
    ...(framework.some(isJupiter) ? [{ group: 'org.junit.jupiter', artifact: 'junit-jupiter' }] : []),
    ...(hasJUnit4 ? [JUNIT_4, { group: 'org.junit.vintage', artifact: 'junit-vintage-engine' }] : []),
    ...framework.filter((dependency) => !isJUnit(dependency)),
  ];
}

/** Removes `@Disabled` and `@Ignore`, with their arguments. */
export function removeSkipAnnotations(source: string): string {
  return source.replace(SKIP, (skip, before: string) => before + skip.replace(/[^\n]/g, ''));
}
