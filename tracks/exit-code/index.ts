import type { Adapter } from '../../src/adapter/index.ts';
import { exitCodeAdapter } from './adapter.ts';
import type { Entry } from './entry.ts';
import { COMPILED } from './table/compiled.ts';
import { DOWNLOADING } from './table/downloading.ts';
import { FUNCTIONAL } from './table/functional.ts';
import { LISPS } from './table/lisps.ts';
import { OWN_RUNNERS } from './table/own-runners.ts';
import { SCRIPTING } from './table/scripting.ts';
import { TERSE } from './table/terse.ts';

export const ENTRIES: Record<string, Entry> = {
  ...COMPILED,
  ...DOWNLOADING,
  ...FUNCTIONAL,
  ...LISPS,
  ...OWN_RUNNERS,
  ...SCRIPTING,
  ...TERSE,
};

/** Tracks without a test command, and where their tests run. */
export const IDE_TRACKS: Record<string, string> = {
  abap: 'the ABAP Development Tools',
  delphi: 'the Delphi IDE',
  'objective-c': 'Xcode',
  'pharo-smalltalk': 'a Pharo image',
  plsql: 'an Oracle database',
  vimscript: 'a Vim session',
};

export function tableAdapter(track: string): Adapter {
  const entry = ENTRIES[track];
  if (entry) return exitCodeAdapter(entry);
  return {
    tests: 'none',
    verified: false,
    tools: [],
    test(context) {
      const problem = `The ${track} track's tests run in ${IDE_TRACKS[track]}, so xr cannot run them.`;
      throw context.cannotRun('unsupported', `${problem} The exercise's HELP.md says how to.`);
    },
  };
}
