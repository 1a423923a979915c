import { CC } from './shared/cc/toolchain.ts';
import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { apt, buildThenRun, type Entry, replacing, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  verified: true,
  tools: [
    {
      name: 'dmd',
      commands: ['dmd', 'ldmd2'],
      install: apt('ldc', trackGuide('d')),
      reads: ['/etc/ldc2.conf', '/etc/dmd.conf'],
    },
    CC,
  ],
  activate: replacing(/\b(allTestsEnabled\s*=\s*)(0|false)\b/g, '$1true'),
  commands: (context) => {
    const sources = context.copy.list().filter((file) => /^source\/.*\.d$/.test(file));
    return buildThenRun(context, (program) => ['-de', '-w', '-main', '-unittest', `-of=${program}`, ...sources]);
  },
  passed: /^[1-9]\d* modules passed unittests/m,
  noise: /^\?\?:\?/,
};

export default exitCodeAdapter(entry);
