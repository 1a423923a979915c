import type { Adapter, Context, Lint, Plan, TestContext, TestReport } from '../src/adapter/index.ts';
import { BATS_TOOLS, batsLayout, runBats, withSyntaxCheck } from './shared/bats/bats.ts';
import { excuseOldInterpreter, type LanguageFeatures } from './shared/newer-features.ts';

// Pretty-printing reads the program without running it.
const PARSE_ONLY = ['--pretty-print=/dev/null', '--file'];
const WARNING = /^gawk: (.+?):(\d+): warning: (.*)$/gm;

const GAWK: LanguageFeatures = {
  tool: 'gawk',
  trackVersion: '5.2',
  suspect: /syntax error|function .* not defined/,
  upgrade: 'https://www.gnu.org/software/gawk/',
  introduced: { '5.2': /function `mkbool' not defined/ },
};

function* test(context: TestContext): Plan<TestReport> {
  const report = yield* withSyntaxCheck(context, yield* runBats(context), 'gawk', PARSE_ONLY);
  excuseOldInterpreter(context, GAWK, report);
  return report;
}

function* lint({ files }: Context): Plan<Lint[]> {
  const { stderr } = yield {
    kind: 'run',
    title: 'Linting',
    command: 'gawk',
    args: ['--lint=no-ext', ...PARSE_ONLY, `./${files.solution[0]}`],
    builds: true,
    mayFail: true,
  };
  return [...stderr.matchAll(WARNING)].map(([, file = '', line, message = '']) => ({
    tool: 'gawk',
    file,
    line: Number(line),
    message,
  }));
}

const awk: Adapter = {
  tests: 'per-test',
  verified: true,
  refuses: ['bom'],
  tools: [
    { name: 'gawk', minimum: '5.0', install: 'sudo apt install gawk (on macOS: brew install gawk)' },
    ...BATS_TOOLS,
  ],
  test,
  linter: { tools: [], lint },
  layout: batsLayout('.awk'),
};

export default awk;
