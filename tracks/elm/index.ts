import type { Plan, TestContext } from '../../src/adapter/index.ts';
import { exitCodeAdapter } from '../shared/exit-code/adapter.ts';
import { type Command, type Entry, replacing, trackGuide } from '../shared/exit-code/entry.ts';
import { prepareElmHome } from './packages.ts';

const GET_ELM_TEST = 'npm install --global elm-test@latest-0.19.1';

export const entry: Entry = {
  verified: true,
  tools: [
    { name: 'elm-test', install: GET_ELM_TEST },
    { name: 'elm', minimum: '0.19.1', install: trackGuide('elm') },
    { name: 'node', commands: [process.execPath], install: 'https://nodejs.org' },
  ],
  activate: replacing(/\bskip <\|/g, 'identity <|'),
  commands,
  passed: /^TEST RUN PASSED$/m,
  doesNotLoad: /^-- [A-Z][A-Z ]+ -+ \S+\.elm$/m,
  noise: /^(Compiling( > Starting tests)?$|Running \d+ tests?\.|elm-test \d|-+$|Duration:)/,
  missing: [
    { sign: /^-- ELM VERSION MISMATCH/m, install: `the Elm that elm.json names, from ${trackGuide('elm')}` },
    { sign: /^-- (PROBLEM LOADING|TROUBLE VERIFYING|PROBLEM DOWNLOADING)[A-Z ]*/m, install: 'xr clean --cache' },
  ],
};

function* commands(context: TestContext): Plan<Command[]> {
  const home = yield* prepareElmHome(context);
  // With a fixed seed, every mentor's fuzz tests draw the same inputs.
  return [{ args: ['--seed', '1'], env: { ELM_HOME: home } }];
}

export default exitCodeAdapter(entry);
