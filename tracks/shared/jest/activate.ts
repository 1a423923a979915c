import type { TestContext } from '../../../src/adapter/index.ts';

// Calls only: the same words in an import must stay, or `test` would be imported twice.
const PREFIXED_CALL = /(?<![\w$.])x(test|it|describe)(?=\s*\(|\.each\b)/g;
const ONLY = /(?<![\w$.])(test|it|describe)\.only\b/g;
const SKIP = /(?<![\w$.])(test|it|describe)\.skip\b/g;

export function activateJestSource(source: string, includingSkip: boolean): string {
  const active = source.replace(PREFIXED_CALL, '$1').replace(ONLY, '$1');
  return includingSkip ? active.replace(SKIP, '$1') : active;
}

/** The test files that jest runs. */
export function specFiles({ files }: Pick<TestContext, 'files'>): string[] {
  return files.test.filter((path) => /\.(spec|test)\.[cm]?[jt]sx?$/.test(path));
}

/** Switches on `xtest` and its kin. `test.skip` marks optional tests, unless the exercise says that it has none. */
export function activateJestTests(context: Pick<TestContext, 'files' | 'copy' | 'custom' | 'optional'>): void {
  const includingSkip = context.optional || context.custom['flag.tests.includes-optional'] === false;
  for (const file of specFiles(context)) context.copy.edit(file, (source) => activateJestSource(source, includingSkip));
}
