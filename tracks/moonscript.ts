import { BUSTED, BUSTED_PASSED } from './lua.ts';
import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, replacing, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  verified: true,
  tools: [BUSTED, { name: 'moon', probe: false, install: 'luarocks install moonscript' }],
  activate: replacing(/^([ \t]*)pending\b/gm, '$1it'),
  optional: { marker: /BONUS_TESTS/ },
  // busted's libraries load first, or MoonScript would take a solution of the same name for one of them.
  commands: ({ optional }) => [
    { args: [], env: { BONUS_TESTS: String(optional), LUA_INIT: 'pcall(require, "luassert")' } },
  ],
  passed: BUSTED_PASSED,
  doesNotLoad: /\.moon: (Failed to parse|Compile error)/,
  missing: {
    sign: /No test files found|module '(moonscript|lpeg|date|tz)[\w.]*' not found/,
    install: trackGuide('moonscript'),
  },
};

export default exitCodeAdapter(entry);
