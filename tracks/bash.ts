import type { Adapter, Context, Lint, Plan, TestContext, TestReport } from '../src/adapter/index.ts';
import { BATS_TOOLS, batsLayout, runBats, withSyntaxCheck } from './shared/bats/bats.ts';
import { parseGnuFindings } from './shared/gnu-findings.ts';

function* test(context: TestContext): Plan<TestReport> {
  // A script can switch on extglob as it runs, which a mere parse would miss.
  return yield* withSyntaxCheck(context, yield* runBats(context), 'bash', ['-O', 'extglob', '-n']);
}

function* lint({ files }: Context): Plan<Lint[]> {
  const { stdout } = yield {
    kind: 'run',
    title: 'Linting',
    command: 'shellcheck',
    args: ['--norc', '--shell=bash', '--format=gcc', '--', ...files.solution],
    builds: true,
    mayFail: true,
  };
  return parseGnuFindings('shellcheck', stdout);
}

const bash: Adapter = {
  tests: 'per-test',
  verified: true,
  refuses: ['bom', 'crlf'],
  tools: BATS_TOOLS,
  test,
  linter: { tools: [{ name: 'shellcheck', minimum: '0.7', install: 'sudo apt install shellcheck' }], lint },
  layout: batsLayout('.sh'),
};

export default bash;
