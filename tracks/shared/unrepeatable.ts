import type { LeftOutCase } from '../../src/adapter/index.ts';
import type { DeclaredTest } from './reconcile.ts';

/** What marks a test as unfit for timing, in one language. */
export interface Hazards {
  sleeps: RegExp;
  usesFiles: RegExp;
}

/** Why a test cannot be repeated, if its source shows it. Files are mostly touched by helpers, so all the file counts. */
export function whyUnrepeatable(test: string, file: string, hazards: Hazards): string | undefined {
  if (hazards.sleeps.test(test)) return 'it sleeps';
  return hazards.usesFiles.test(file) ? 'its test file uses files' : undefined;
}

/** Those of a file's tests that cannot be repeated. */
export function unrepeatableTests(tests: DeclaredTest[], file: string, hazards: Hazards): LeftOutCase[] {
  return tests.flatMap(({ name, code = '' }) => {
    const reason = whyUnrepeatable(code, file, hazards);
    return reason ? [{ name, reason }] : [];
  });
}
