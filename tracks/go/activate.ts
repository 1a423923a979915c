import type { TestContext } from '../../src/adapter/index.ts';
import type { DeclaredTest } from '../shared/reconcile.ts';
import { codeOnly, packageOf } from './source.ts';
import { readTestFile } from './test-file.ts';

export const TEST_FILE = /^[^/._][^/]*_test\.go$/;
const TEST_MAIN = /^func\s+TestMain\s*\(\s*(\w+)\s+\*testing\.M/m;

export interface Activated {
  declared: DeclaredTest[];
  /** The build tags that switch the optional tests on. */
  tags: string[];
}

/** Edits the test files of the working copy, and adds the harness to each of their packages. */
export function activateGoTests(context: TestContext): Activated {
  const { copy } = context;
  const files = copy
    .list()
    .filter((path) => TEST_FILE.test(path))
    .map((path) => ({ path, source: copy.read(path) ?? '' }))
    .map((file) => ({ ...file, ...constraintOf(file.source) }))
    .filter(({ needs }) => !needs.includes('ignore'))
    .sort((a, b) => rank(context, a.path) - rank(context, b.path));
  const tags = context.optional ? files.flatMap(({ needs }) => needs) : [];
  const declared: DeclaredTest[] = [];
  const packages = new Set<string>();
  let hasMain = false;

  for (const { path, source, needs, excludedBy } of files) {
    if (excludedBy.some((tag) => tags.includes(tag))) continue;
    // The site runs a file of the student's as it is: what that skips stays off, and is not missed.
    const isOwn = !context.files.test.includes(path);
    const { tests, edited } = readTestFile(source, context.optional, isOwn);
    const leftOff = needs.length > 0 && !context.optional;
    declared.push(...tests.map((test) => ({ ...test, file: path, optional: leftOff || isOwn || test.optional })));
    const runner = TEST_MAIN.exec(codeOnly(source))?.[1];
    copy.write(path, runner ? edited.replaceAll(`${runner}.Run()`, `xrRun(${runner})`) : edited);
    hasMain ||= runner !== undefined && !leftOff;
    packages.add(packageOf(source) ?? '');
  }
  packages.delete('');
  addHarness(context, [...packages], hasMain);
  return { declared: context.custom.taskIdsEnabled === true ? numberTasks(declared) : declared, tags };
}

/** The declared test files come first, in their order. */
function rank({ files }: TestContext, path: string): number {
  return files.test.includes(path) ? files.test.indexOf(path) : files.test.length;
}

/** The track's constraints are of two kinds: `bonus` is off by default, and any with a `!` holds by default. */
export function constraintOf(source: string): { needs: string[]; excludedBy: string[] } {
  const header = source.slice(0, codeOnly(source).search(/\bpackage\s/));
  const terms = /^\/\/(?:go:build| *\+build) (.*)/m.exec(header)?.[1]?.match(/!?[\w.]+/g) ?? [];
  const negated = terms.filter((term) => term.startsWith('!')).map((term) => term.slice(1));
  return { needs: negated.length > 0 ? [] : terms.filter((term) => !/^go1\./.test(term)), excludedBy: negated };
}

function addHarness(context: TestContext, packages: string[], hasMain: boolean): void {
  for (const [index, name] of packages.entries()) {
    const path = `xr_harness${index}_test.go`;
    const main = index === 0 && !hasMain ? '\nfunc TestMain(m *xrtesting.M) { xrRun(m) }\n' : '';
    context.copy.copy(context.harness('go/harness/watch.go'), path);
    context.copy.edit(path, (text) => text.replace(/^package harness$/m, () => `package ${name}`) + main);
  }
}

/** As on the site: where no test names its task, the Nth test is task N. */
function numberTasks(tests: DeclaredTest[]): DeclaredTest[] {
  if (tests.some((test) => test.taskId !== undefined)) return tests;
  return tests.map((test, index) => ({ ...test, taskId: index + 1 }));
}
