import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, eachTestFile } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  verified: true,
  tools: [{ name: 'pyret', probe: false, install: 'npm install --global pyret-npm' }],
  commands: eachTestFile('.arr', (file) => ({ does: 'build-and-test', args: ['--quiet', file] })),
  passed: /Looks shipshape/,
  doesNotLoad: /^(Parse failed|There were compilation errors)/m,
  noise: /^\[client\] /,
  missing: {
    // It needs its native canvas, and finds its other packages only where `npm --global` puts them.
    sign: /Cannot find module ('resolve|.*canvas\.node)'/,
    install: 'npm install --global pyret-npm, with its scripts',
  },
};

export default exitCodeAdapter(entry);
