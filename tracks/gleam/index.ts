import type { Plan, TestContext } from '../../src/adapter/index.ts';
import { exitCodeAdapter } from '../shared/exit-code/adapter.ts';
import { apt, type Command, type Entry, trackGuide } from '../shared/exit-code/entry.ts';
import { providePackages } from './packages.ts';

export const entry: Entry = {
  verified: true,
  tools: [
    { name: 'gleam', minimum: '1.0', install: trackGuide('gleam') },
    { name: 'erl', probe: false, install: apt('erlang-base', trackGuide('gleam')) },
  ],
  commands,
  passed: /^Ran [1-9]\d* tests?, 0 failed$/m,
  noise: /^\s*(Compiling \w+|Compiled in .*|Running \S+\.main)$/,
  missing: [
    { sign: /The program `\w+` was not found/, install: trackGuide('gleam') },
    {
      sign: /┌─ \S*build[/\\]packages[/\\]\w+|Incompatible Gleam version/,
      install: 'a Gleam that suits manifest.toml',
    },
  ],
};

function* commands(context: TestContext): Plan<Command[]> {
  yield* providePackages(context);
  return [{ does: 'build', args: ['build'] }, { args: ['test'] }];
}

export default exitCodeAdapter(entry);
