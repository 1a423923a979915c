import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, eachTestFile, replacing, trackGuide } from './shared/exit-code/entry.ts';
import { TAP_PASS, TAP_PLAN } from './shared/tap.ts';

export const entry: Entry = {
  tools: [{ name: 'ys', commands: ['ys-0', 'ys'], install: trackGuide('yamlscript') }],
  optional: { marker: /^ *SKIP: true/m, enable: replacing(/^ *SKIP: true.*/gm, '') },
  commands: eachTestFile('.ys', (file, { copy }) => ({ args: [file], env: { YSPATH: copy.path() } })),
  passed: TAP_PLAN,
  failed: /^not ok/m,
  noise: TAP_PASS,
};

export default exitCodeAdapter(entry);
