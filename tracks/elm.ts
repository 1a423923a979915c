import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, replacing, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  tools: [
    { name: 'elm-test', install: 'npm install --global elm-test' },
    { name: 'elm', install: trackGuide('elm') },
  ],
  activate: replacing(/\bskip <\|/g, 'identity <|'),
  commands: () => [{ does: 'build-and-test', args: [] }],
  passed: /TEST RUN PASSED/,
  pastDownloads: /^Running \d+ test|^-- .* \S+\.elm$/m,
};

export default exitCodeAdapter(entry);
