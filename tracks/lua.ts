import type { Tool } from '../src/adapter/index.ts';
import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { apt, type Entry } from './shared/exit-code/entry.ts';

export const BUSTED: Tool = { name: 'busted', install: apt('lua5.4 lua-busted', 'luarocks install busted') };
export const BUSTED_PASSED: RegExp = /^[1-9]\d* success(es)? \/ 0 failures \/ 0 errors \/ 0 pending/m;

export const entry: Entry = {
  verified: true,
  tools: [BUSTED],
  commands: () => [{ args: [] }],
  passed: BUSTED_PASSED,
  doesNotLoad: /error loading module/,
};

export default exitCodeAdapter(entry);
