import type { Adapter, Plan, TestContext, TestReport } from '../src/adapter/index.ts';
import { BATS_TOOLS, batsLayout, failureMessages, runBats } from './shared/bats/bats.ts';
import { excuseOldInterpreter, type LanguageFeatures } from './shared/newer-features.ts';

const UPGRADE = 'https://jqlang.org/download/';
const SYNTAX_ERROR = /jq: error: syntax error[\s\S]*?jq: \d+ compile errors?/;

const JQ: LanguageFeatures = {
  tool: 'jq',
  trackVersion: '1.8',
  suspect: /\w\/\d is not defined|syntax error/,
  upgrade: UPGRADE,
  introduced: {
    '1.8': /\b((trim|ltrim|rtrim|toboolean|have_decnum)\/0|(add|trimstr)\/1|skip\/2) is not defined/,
    '1.7': /\b(abs\/0|(pick|debug)\/1|scan\/2) is not defined|unexpected end\b|unexpected [a-z]+, expecting IDENT/,
  },
};

function* test(context: TestContext): Plan<TestReport> {
  const report = yield* runBats(context);
  excuseOldInterpreter(context, JQ, report);
  const compileError = SYNTAX_ERROR.exec(failureMessages(report))?.[0];
  return compileError ? { tests: [], compileError } : report;
}

const jq: Adapter = {
  tests: 'per-test',
  verified: true,
  refuses: ['bom', 'crlf'],
  tools: [{ name: 'jq', minimum: '1.6', install: UPGRADE }, ...BATS_TOOLS],
  test,
  layout: batsLayout('.jq'),
};

export default jq;
