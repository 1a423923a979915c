import { basename } from 'node:path';
import type { TestContext } from '../src/adapter/index.ts';
import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { apt, type Command, type Entry, testFiles, trackGuide } from './shared/exit-code/entry.ts';

const GET_ERLANG = apt('erlang-base erlang-eunit erlang-dev', trackGuide('erlang'));
// Debian packages EUnit apart, and Elixir brings Erlang without it.
const ERLANG_WITH_EUNIT = `io:format("~s.0", [erlang:system_info(otp_release)]),
  halt(case code:which(eunit) of non_existing -> 1; _ -> 0 end).`;

export const entry: Entry = {
  verified: true,
  refuses: ['bom', 'code-page'],
  tools: [
    {
      name: 'erl',
      probe: ['-noshell', '-eval', ERLANG_WITH_EUNIT],
      install: GET_ERLANG,
    },
    { name: 'erlc', probe: false, install: GET_ERLANG },
  ],
  commands: erlangCommands,
  passed: /^ {2}(All \d+ tests|2 tests|Test) passed\./m,
  noise: /^in call from eunit_/,
  missing: { sign: /can't find include lib "eunit.*|undefined macro 'TESTED_MODULE'/, install: GET_ERLANG },
};

// rebar3 would download erl_exercism, for a header that today's tests include and do not use.
function erlangCommands(context: TestContext): Command[] {
  context.scratch.write('erl_exercism/include/exercism.hrl', '');
  const beams = context.scratch.path();
  const sources = context.copy.list().filter((file) => /^(src|test)\/.*\.erl$/.test(file));
  const modules = testFiles(context, '.erl').map((file) => basename(file, '.erl'));
  const runTests = `Modules = [list_to_atom(Name) || Name <- string:lexemes(os:getenv("XR_TEST_MODULES"), " ")],
    halt(case eunit:test(Modules) of ok -> 0; _ -> 1 end).`;
  return [
    { does: 'build', program: 'erlc', args: ['-DTEST', '-I', beams, '-I', 'include', '-o', beams, ...sources] },
    { args: ['-noshell', '-pz', beams, '-eval', runTests], env: { XR_TEST_MODULES: modules.join(' ') } },
  ];
}

export default exitCodeAdapter(entry);
