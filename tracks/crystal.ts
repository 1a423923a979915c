import { CC } from './shared/cc/toolchain.ts';
import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { buildThenRun, type Entry, eachTestFile, replacing, trackGuide } from './shared/exit-code/entry.ts';

const CRYSTAL_OPTIONAL = /^([ \t]*)pending\b(?=.*tags: "optional")/gm;

export const entry: Entry = {
  verified: true,
  tools: [{ name: 'crystal', install: trackGuide('crystal') }, CC],
  activate: replacing(/^([ \t]*)pending\b(?!.*tags: "optional")/gm, '$1it'),
  optional: { marker: /tags: "optional"/, enable: replacing(CRYSTAL_OPTIONAL, '$1it') },
  commands: eachTestFile('.cr', (file, context) =>
    buildThenRun(context, (program) => ['build', '--no-color', '-o', program, file]),
  ),
  passed: /^[1-9]\d* examples, 0 failures, 0 errors/m,
  missing: { sign: /cannot find -l\S+/, install: "that library's development package" },
  language: { trackVersion: '1.15', introduced: { '1.7': /#to_set' is not expected to be invoked with a block/ } },
};

export default exitCodeAdapter(entry);
