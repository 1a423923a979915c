import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { buildThenRun, type Entry, eachTestFile, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  verified: true,
  tools: [{ name: 'zig', probe: ['version'], install: trackGuide('zig') }],
  commands: eachTestFile('.zig', (file, context) =>
    buildThenRun(context, (program) => ['test', '--test-no-exec', `-femit-bin=${program}`, file]),
  ),
  passed: /^All [1-9]\d* tests passed/m,
  noise: /\.\.\.OK$/,
  language: { trackVersion: '0.16', introduced: {} },
  unstable: true,
};

export default exitCodeAdapter(entry);
