import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import type { Tool } from '../../../src/adapter/index.ts';
import { apt, END_MARK, type Entry, eachTestFile, REACHED_END, replacing, testFiles, trackGuide } from '../entry.ts';

const BUSTED: Tool = { name: 'busted', install: apt('lua5.4 lua-busted', 'luarocks install busted') };
const BUSTED_PASSED = /^[1-9]\d* success(es)? \/ 0 failures \/ 0 errors \/ 0 pending/m;
const TAP_PLAN = /^1\.\.[1-9]/m;
const TAP_PASS = /^\s*ok \d/;
const POWERSHELL_MODULES = join(homedir(), '.local/share/powershell/Modules');
// tclsh has no option that prints its version, but only an older one calls these unknown.
const TCL_9_ONLY = [
  /(?<=invalid )command name "(lpop|lremove|lseq|ledit|const|classvariable|mymethod|oo::(abstract|singleton|configurable))"/,
  /(?<=ambiguous )subcommand "(getdef|getwithdefault)"/,
  /(?<=bad )class "dict"/,
  /(?<=version conflict for )package "Tcl": have 8\S+ need (8\.7|9)\S*/,
];
const TCL_BONUS = /(enable the bonus test.*\n(?:#.*\n)*if \{)false/;

/** Interpreted languages with a test library of the usual kind. */
export const SCRIPTING: Record<string, Entry> = {
  coffeescript: {
    verified: true,
    tools: [
      { name: 'jasmine-node', install: 'npm install --global jasmine-node' },
      { name: 'node', commands: [process.execPath], install: 'https://nodejs.org/en/download' },
    ],
    activate: replacing(/^([ \t]*)x(it|describe)\b/gm, '$1$2'),
    commands: (context) => [{ args: ['--coffee', '--noColor', '--noStack', ...testFiles(context, '.coffee')] }],
    passed: /^[1-9]\d* tests?, \d+ assertions?, 0 failures, 0 skipped/m,
    doesNotLoad: /^Exception loading/m,
    noise: /^\s+at /,
  },
  julia: {
    verified: true,
    tools: [{ name: 'julia', install: trackGuide('julia') }],
    commands: eachTestFile('runtests.jl', (file) => ({
      does: 'build-and-test',
      args: ['--startup-file=no', '-e', `include(abspath(popfirst!(ARGS))); println("${END_MARK}")`, file],
    })),
    passed: REACHED_END,
    doesNotLoad: /^ERROR: LoadError: (ParseError|syntax:)/m,
    noise: /^\s+(Stacktrace:|\[\d+\] |@ .*(stdlib|\.\/\w+\.jl|none):?)/,
    missing: {
      sign: /Package \w+ not found/,
      install: "the sandbox shows only Julia's own library, so follow HELP.md",
    },
  },
  lua: {
    verified: true,
    tools: [BUSTED],
    commands: () => [{ args: [] }],
    passed: BUSTED_PASSED,
    doesNotLoad: /error loading module/,
  },
  moonscript: {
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
  },
  powershell: {
    verified: true,
    tools: [{ name: 'pwsh', install: trackGuide('powershell'), reads: [POWERSHELL_MODULES] }],
    optional: { marker: / -Skip \{/, enable: replacing(/ -Skip \{/g, ' {') },
    commands: () => [
      {
        args: [
          ...['-NoProfile', '-NonInteractive', '-Command'],
          "Import-Module Pester -MinimumVersion 5.0 -ErrorAction Stop; exit [int]((Invoke-Pester -PassThru).Result -ne 'Passed')",
        ],
        env: { PSModulePath: POWERSHELL_MODULES, POWERSHELL_TELEMETRY_OPTOUT: '1' },
      },
    ],
    passed: /Tests Passed: [1-9]/,
    doesNotLoad: /^ParseException: /m,
    noise: /^(Starting discovery|Discovery found|Running tests)/,
    missing: { sign: /module 'Pester'/, install: 'Install-Module Pester -Force' },
  },
  r: {
    verified: true,
    tools: [
      {
        name: 'Rscript',
        probe: ['-e', 'writeLines(c(format(getRversion()), paste("library", .libPaths())))'],
        inspect: (output) => ({ reads: output.match(/(?<=^library ).*/gm) ?? [] }),
        install: apt('r-cran-testthat', trackGuide('r')),
        reads: ['/etc/R'],
      },
    ],
    commands: eachTestFile('.R', (file, context) => ({
      args: ['-e', `source(commandArgs(TRUE)[1]); writeLines("${END_MARK}")`, file],
      env: { R_LIBS: context.tool('Rscript')?.reads.join(delimiter) ?? '' },
    })),
    passed: REACHED_END,
    failed: /^(──|--) (Failure|Error|Skip)/m,
    doesNotLoad: /^Error in source\(/m,
    noise: /^Test passed/,
    missing: { sign: /there is no package called .*/, install: 'install.packages("NAME") in R' },
    language: { trackVersion: '4.6', introduced: { '4.4': /could not find function "%\|\|%"/ } },
  },
  raku: {
    verified: true,
    tools: [{ name: 'raku', install: apt('rakudo', trackGuide('raku')) }],
    commands: eachTestFile('test', (file) => ({ args: ['-Ilib', file] })),
    passed: TAP_PLAN,
    doesNotLoad: /^===SORRY!===/m,
    noise: TAP_PASS,
    missing: { sign: /Could not find JSON::\w+/, install: 'zef install JSON::Fast' },
  },
  tcl: {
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
  },
  wren: {
    verified: true,
    tools: [{ name: 'wrenc', probe: false, install: trackGuide('wren') }],
    activate: replacing(/\bskip\.test\b/g, 'do.test'),
    commands: eachTestFile('.wren', (file) => ({ args: [file] })),
    passed: /^Tests: .*\b([1-9]\d*) passed, \1 total/m,
    doesNotLoad: /^Could not compile module/m,
    noise: /^\s+✅/,
    missing: {
      sign: /Could not \w+ module .wren-testie/,
      install: "read the exercise's package.wren, then run wrenc package.wren install beside it",
    },
  },
  yamlscript: {
    tools: [{ name: 'ys', commands: ['ys-0', 'ys'], install: trackGuide('yamlscript') }],
    optional: { marker: /^ *SKIP: true/m, enable: replacing(/^ *SKIP: true.*/gm, '') },
    commands: eachTestFile('.ys', (file, { copy }) => ({ args: [file], env: { YSPATH: copy.path() } })),
    passed: TAP_PLAN,
    failed: /^not ok/m,
    noise: TAP_PASS,
  },
};
