import type { LeftOutCase } from '../../src/adapter/index.ts';
import type { DeclaredTest } from './reconcile.ts';

/** What marks a test as unfit for timing, in one language. */
export interface Hazards {
  sleeps: RegExp;
  usesFiles: RegExp;
}

/** Why a test cannot be repeated, if its source shows it. Any test may call the `helpers`, so their files count too. */
export function whyUnrepeatable(test: string, helpers: string, hazards: Hazards): string | undefined {
  if (hazards.sleeps.test(test)) return 'it sleeps';
  if (hazards.usesFiles.test(test)) return 'it uses files';
  return hazards.usesFiles.test(helpers) ? 'its test file uses files' : undefined;
}

/** What is left of a test file without its tests. */
export function helpersIn(source: string, tests: { code?: string }[]): string {
  return tests.reduce((rest, { code = '' }) => rest.replace(code, ''), source);
}

/** Those of a file's tests that cannot be repeated. */
export function unrepeatableTests(tests: DeclaredTest[], file: string, hazards: Hazards): LeftOutCase[] {
  return tests.flatMap(({ name, code = '' }) => {
    const reason = whyUnrepeatable(code, file, hazards);
    return reason ? [{ name, reason }] : [];
  });
}
