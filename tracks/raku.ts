import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { apt, type Entry, eachTestFile, trackGuide } from './shared/exit-code/entry.ts';
import { TAP_PASS, TAP_PLAN } from './shared/tap.ts';

export const entry: Entry = {
  verified: true,
  tools: [{ name: 'raku', install: apt('rakudo', trackGuide('raku')) }],
  commands: eachTestFile('test', (file) => ({ args: ['-Ilib', file] })),
  passed: TAP_PLAN,
  doesNotLoad: /^===SORRY!===/m,
  noise: TAP_PASS,
  missing: { sign: /Could not find JSON::\w+/, install: 'zef install JSON::Fast' },
};

export default exitCodeAdapter(entry);
