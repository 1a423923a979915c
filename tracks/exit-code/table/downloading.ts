import { basename } from 'node:path';
import { type Entry, replacing, testFiles, trackGuide } from '../entry.ts';

/**
 * Tools that download what the student's project file names, and may run it. No fetch step can do that safely, so in
 * the sandbox they stop early, which xr reports as its own limit.
 */
export const DOWNLOADING: Record<string, Entry> = {
  arturo: {
    tools: [{ name: 'arturo', install: trackGuide('arturo') }],
    activate: replacing(/\b(it|test)\.skip\b/g, '$1'),
    commands: () => [{ does: 'build-and-test', args: ['tester.art'] }],
    passed: /✅/,
    failed: /❌|⏩/,
    pastDownloads: /✅|❌|\b(src|tests)\/\S+\.art/,
  },
  cairo: {
    tools: [{ name: 'scarb', install: trackGuide('cairo') }],
    activate: replacing(/^[ \t]*#\[ignore\]/gm, ''),
    commands: () => [{ does: 'build-and-test', args: ['cairo-test'] }],
    passed: /test result: ok\. [1-9]/,
    pastDownloads: /^\s*Compiling /m,
  },
  cfml: {
    tools: [{ name: 'box', probe: false, install: trackGuide('cfml') }],
    commands: () => [{ does: 'build-and-test', args: ['task', 'run', 'TestRunner'] }],
    passed: /Passed/,
    pastDownloads: /Passed|Test\.cfc/,
  },
  dart: {
    tools: [{ name: 'dart', install: trackGuide('dart') }],
    commands: () => [{ does: 'build-and-test', args: ['test', '--run-skipped', '--reporter', 'expanded'] }],
    passed: /All tests passed!/,
    pastDownloads: /^\d\d:\d\d \+\d/m,
  },
  elm: {
    tools: [
      { name: 'elm-test', install: 'npm install --global elm-test' },
      { name: 'elm', install: trackGuide('elm') },
    ],
    activate: replacing(/\bskip <\|/g, 'identity <|'),
    commands: () => [{ does: 'build-and-test', args: [] }],
    passed: /TEST RUN PASSED/,
    pastDownloads: /^Running \d+ test|^-- .* \S+\.elm$/m,
  },
  gleam: {
    tools: [
      { name: 'gleam', install: trackGuide('gleam') },
      { name: 'erl', probe: false, install: trackGuide('gleam') },
    ],
    commands: () => [{ does: 'build-and-test', args: ['test'] }],
    passed: /Ran [1-9]\d* tests?, 0 failed/,
    pastDownloads: /^\s*Running \S+\.main|┌─ .*\.gleam:\d/m,
  },
  idris: {
    tools: [{ name: 'pack', probe: false, install: trackGuide('idris') }],
    commands: ({ exercise }) => [{ does: 'build-and-test', args: ['test', exercise] }],
    passed: /tests passed/i,
    pastDownloads: /Building \S+ \(.*src\//,
  },
  lfe: {
    tools: [{ name: 'rebar3', probe: ['version'], install: trackGuide('lfe') }],
    commands(context) {
      const modules = testFiles(context, '.lfe').map((file) => basename(file, '.lfe'));
      return [{ does: 'build-and-test', args: ['eunit', `--module=${modules.join(',')}`] }];
    },
    passed: /\b[1-9]\d* tests, 0 failures|tests? passed/i,
    pastDownloads: /Performing EUnit tests|\.lfe:\d/,
  },
  purescript: {
    tools: [
      { name: 'spago', install: trackGuide('purescript') },
      { name: 'purs', install: trackGuide('purescript') },
    ],
    commands: () => [{ does: 'build-and-test', args: ['test'] }],
    passed: /tests? passed/i,
    pastDownloads: /Compiling \S+|\.purs:\d/,
  },
  reasonml: {
    tools: [{ name: 'npm', install: 'https://nodejs.org/en/download' }],
    commands: () => [
      { does: 'build', args: ['install', '--fetch-retries=0', '--no-audit', '--no-fund'] },
      { does: 'build', args: ['run', 'build'] },
      { args: ['run', 'test:ci'] },
    ],
    passed: /^Tests: +([1-9]\d*) passed, \1 total/m,
    pastDownloads: /^> (bsb|jest) /m,
  },
};
