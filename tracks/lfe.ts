import { basename } from 'node:path';
import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, testFiles, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  tools: [{ name: 'rebar3', probe: ['version'], install: trackGuide('lfe') }],
  commands(context) {
    const modules = testFiles(context, '.lfe').map((file) => basename(file, '.lfe'));
    return [{ does: 'build-and-test', args: ['eunit', `--module=${modules.join(',')}`] }];
  },
  passed: /\b[1-9]\d* tests, 0 failures|tests? passed/i,
  pastDownloads: /Performing EUnit tests|\.lfe:\d/,
};

export default exitCodeAdapter(entry);
