import { CC } from './shared/cc/toolchain.ts';
import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, eachTestFile, trackGuide } from './shared/exit-code/entry.ts';

const SORTS = 'github.com/diku-dk/sorts';

export const entry: Entry = {
  verified: true,
  tools: [{ name: 'futhark', install: trackGuide('futhark') }, CC],
  commands: eachTestFile('.fut', (file) => ({ does: 'build-and-test', args: ['test', file] })),
  doesNotLoad: /^Error at /m,
  noise:
    /^(\d+ failed, \d+ passed|\d+\/\d+ passed|Compiling with |Running |\S+\.fut:$|If you find this| +https:.*issues$)/,
  // The one package that the site has.
  missing: {
    sign: /(?<=Could not read file "lib\/)github\.com\/diku-dk\/sorts/,
    install: `in the solution's folder, futhark pkg add ${SORTS} && futhark pkg sync`,
  },
};

export default exitCodeAdapter(entry);
