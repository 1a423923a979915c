import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { apt, type Entry, eachTestFile, replacing, trackGuide } from './shared/exit-code/entry.ts';

// tclsh has no option that prints its version, but only an older one calls these unknown.
const TCL_9_ONLY = [
  /(?<=invalid )command name "(lpop|lremove|lseq|ledit|const|classvariable|mymethod|oo::(abstract|singleton|configurable))"/,
  /(?<=ambiguous )subcommand "(getdef|getwithdefault)"/,
  /(?<=bad )class "dict"/,
  /(?<=version conflict for )package "Tcl": have 8\S+ need (8\.7|9)\S*/,
];
const TCL_BONUS = /(enable the bonus test.*\n(?:#.*\n)*if \{)false/;

export const entry: Entry = {
  verified: true,
  tools: [{ name: 'tclsh', commands: ['tclsh9.0', 'tclsh'], probe: false, install: apt('tcl', trackGuide('tcl')) }],
  optional: { marker: TCL_BONUS, enable: replacing(TCL_BONUS, '$1true') },
  commands: eachTestFile('.test', (file) => ({ args: [file], env: { RUN_ALL: '1' } })),
  passed: /Total\s+[1-9]\d*\s+Passed\s+\d+\s+Skipped\s+0\s+Failed\s+0$/m,
  doesNotLoad: /^"source "?[\w-]+\.tcl"?"$/m,
  missing: [
    { sign: /can't find package \S+/, install: apt('tcllib tcl-thread', trackGuide('tcl')) },
    ...TCL_9_ONLY.map((sign) => ({ sign, install: `Tcl 9, from ${trackGuide('tcl')}` })),
  ],
};

export default exitCodeAdapter(entry);
