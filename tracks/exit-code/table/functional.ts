import { basename } from 'node:path';
import type { TestContext } from '../../../src/adapter/index.ts';
import {
  apt,
  type Command,
  END_MARK,
  type Entry,
  eachTestFile,
  REACHED_END,
  replacing,
  testFiles,
  trackGuide,
} from '../entry.ts';

const GET_ERLANG = apt('erlang-base erlang-eunit erlang-dev', trackGuide('erlang'));
// Debian packages EUnit apart, and Elixir brings Erlang without it.
const ERLANG_WITH_EUNIT = `io:format("~s.0", [erlang:system_info(otp_release)]),
  halt(case code:which(eunit) of non_existing -> 1; _ -> 0 end).`;
const GET_OCAML = apt('ocaml-dune libounit-ocaml-dev libbase-ocaml-dev', 'opam install dune ounit2 base');

/** Functional and logic languages that run without downloads. */
export const FUNCTIONAL: Record<string, Entry> = {
  erlang: {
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
  },
  ocaml: {
    verified: true,
    tools: [
      { name: 'dune', install: GET_OCAML },
      { name: 'ocamlc', install: GET_OCAML, reads: ['/etc/ocamlfind.conf'] },
    ],
    commands: () => [
      { does: 'build', args: ['build', '--root', '.', './test.exe'] },
      { program: './_build/default/test.exe', args: ['-runner', 'sequential'] },
    ],
    passed: /^Ran: [1-9]\d* tests in.*\nOK$/m,
    noise: /^(Raised|Called|Re-raised) (at|from|by) |^[=-]{20}|^File ".*\.log"|\(in the log\)/,
    missing: { sign: /Library "[\w.-]+" not found/, install: `${GET_OCAML}, and any other that the dune file names` },
    language: { trackVersion: '5.4', introduced: {} },
  },
  prolog: {
    verified: true,
    tools: [{ name: 'swipl', install: apt('swi-prolog-nox', trackGuide('prolog')) }],
    activate: replacing(/condition\(pending\)/g, 'condition(true)'),
    optional: { marker: /condition\(bonus\)/, enable: replacing(/condition\(bonus\)/g, 'condition(true)') },
    commands: eachTestFile('.plt', (file, { files }) => ({
      args: [
        ...['-f', `./${files.solution[0]}`, '-s', file],
        ...['-g', `run_tests,writeln('${END_MARK}'),halt`, '-t', 'halt(1)'],
      ],
    })),
    passed: REACHED_END,
    // Prolog drops a clause that it cannot read, and carries on.
    failed: /No tests to run|^ERROR: .*Syntax error/m,
    doesNotLoad: /^ERROR: .*Syntax error/m,
    missing: {
      sign: /source_sink `library\(.*\)' does not exist/,
      install: apt('swi-prolog-nox', trackGuide('prolog')),
    },
  },
  sml: {
    verified: true,
    tools: [{ name: 'poly', probe: ['-v'], install: apt('polyml', trackGuide('sml')) }],
    commands: eachTestFile('test.sml', (file) => ({ args: ['-q', '--error-exit', '--use', file] })),
    passed: /^Tests: [1-9]\d* passed, 0 failed, 0 errored/m,
    doesNotLoad: /^\S+:\d+: error:/m,
    noise: /^\s*✔/,
  },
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
