import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { apt, type Entry, trackGuide } from './shared/exit-code/entry.ts';

const PASCAL_FLAGS = ['-l-', '-v0', '-g', '-gl', '-Sa', '-Cr', '-Sehnw', '-Fu./lib'];

export const entry: Entry = {
  verified: true,
  tools: [
    {
      name: 'fpc',
      probe: ['-iV'],
      install: apt('fp-compiler fp-units-fcl', trackGuide('free-pascal')),
      reads: ['/etc/fpc.cfg'],
    },
  ],
  commands: ({ scratch }) => [
    { does: 'build', args: [...PASCAL_FLAGS, `-FE${scratch.path()}`, 'test.pas'] },
    { program: scratch.path('test'), args: ['all'] },
  ],
  passed: /^1\.\.(\d+)$.*^ok \1 /ms,
  noise: /^ok \d/,
  missing: {
    sign: /Can't find unit (fpcunit|testregistry|regexpr|generics\.\w+)/i,
    install: apt('fp-units-fcl fp-units-base', trackGuide('free-pascal')),
  },
};

export default exitCodeAdapter(entry);
