import { homedir } from 'node:os';
import { join } from 'node:path';
import { CC } from '../../shared/cc/toolchain.ts';
import { JDK } from '../../shared/jvm/jdk.ts';
import { type Entry, eachTestFile, replacing, trackGuide } from '../entry.ts';

const ELAN_HOME = process.env.ELAN_HOME ?? join(homedir(), '.elan');
const { MARS_JAR = '' } = process.env;
const START_MARS = ['-Djava.awt.headless=true', '-jar', MARS_JAR];

/** Toolchains that build and test with one command, and need no download. */
export const OWN_RUNNERS: Record<string, Entry> = {
  ballerina: {
    tools: [{ name: 'bal', probe: ['version'], install: trackGuide('ballerina') }],
    activate: replacing(/\benable: *false\b/g, 'enable: true'),
    commands: () => [{ does: 'build-and-test', args: ['test', '--offline'] }],
    passed: /\b[1-9]\d* passing\s+0 failing\s+0 skipped/,
    missing: { sign: /cannot resolve module .*/, install: "xr offers only Ballerina's own modules, so follow HELP.md" },
  },
  batch: {
    tools: [{ name: 'cmd', probe: false, install: 'it is a part of Windows, which this track needs' }],
    commands: eachTestFile('.bat', (file) => ({ args: ['/d', '/c', file.replaceAll('/', '\\')] })),
    passed: /^Test passed/m,
    failed: /^Test failed/m,
  },
  futhark: {
    tools: [{ name: 'futhark', install: trackGuide('futhark') }, CC],
    commands: eachTestFile('.fut', (file) => ({ does: 'build-and-test', args: ['test', file] })),
  },
  lean: {
    verified: true,
    tools: [{ name: 'lake', probe: false, install: trackGuide('lean'), reads: [ELAN_HOME] }],
    commands: () => [{ does: 'build-and-test', args: ['test'], env: { ELAN_HOME } }],
    passed: /ALL TESTS PASSED/,
    doesNotLoad: /^error: build failed/m,
    noise: /^(info|trace): |^\s*[✔✓] /,
    // elan downloads the Lean version that the exercise names, unless it has it already.
    pastDownloads: /\] (Built|Building) /,
  },
  mips: {
    verified: true,
    tools: [
      JDK,
      {
        name: 'MARS',
        commands: MARS_JAR ? ['java'] : [],
        probe: [...START_MARS, 'h'],
        install: `see ${trackGuide('mips')}, then set MARS_JAR to the absolute path of its jar`,
        reads: [MARS_JAR],
      },
    ],
    // MARS saves its settings on every start, and waits for a lock if it cannot.
    commands: ({ scratch }) => [
      { args: [`-Djava.util.prefs.userRoot=${scratch.path()}`, ...START_MARS, 'nc', 'runner.mips', 'impl.mips'] },
    ],
    passed: /all tests passed/,
    doesNotLoad: /^Error in .* line \d+ column \d+: /m,
    noise: /java\.util\.prefs|^INFO: Created user preferences/,
  },
  odin: {
    verified: true,
    tools: [{ name: 'odin', probe: ['version'], install: trackGuide('odin') }],
    commands: () => [{ does: 'build-and-test', args: ['test', '.'] }],
    passed: /(All tests were|The test was) successful/,
    doesNotLoad: /\.odin\(\d+:\d+\) (Syntax )?Error: /,
    noise: /^\[INFO \] |^If your terminal supports/,
    missing: { sign: /clang: (command )?not found/, install: trackGuide('odin') },
  },
  pyret: {
    verified: true,
    tools: [{ name: 'pyret', probe: false, install: 'npm install --global pyret-npm' }],
    commands: eachTestFile('.arr', (file) => ({ does: 'build-and-test', args: ['--quiet', file] })),
    passed: /Looks shipshape/,
    doesNotLoad: /^(Parse failed|There were compilation errors)/m,
    noise: /^\[client\] /,
    missing: {
      // It needs its native canvas, and finds its other packages only where `npm --global` puts them.
      sign: /Cannot find module ('resolve|.*canvas\.node)'/,
      install: 'npm install --global pyret-npm, with its scripts',
    },
  },
  roc: {
    tools: [{ name: 'roc', probe: ['version'], install: trackGuide('roc') }],
    commands: eachTestFile('.roc', (file) => ({ does: 'build-and-test', args: ['test', file] })),
    passed: /passed/,
    missing: {
      sign: /.*download.*/i,
      install: 'the sandbox forbids downloads, so use --no-sandbox if you trust the code',
    },
  },
  vlang: {
    tools: [{ name: 'v', probe: ['version'], answers: /^V \d/, install: trackGuide('vlang') }],
    commands: eachTestFile('.v', (file) => ({ does: 'build-and-test', args: ['-stats', 'test', file] })),
    passed: /Summary for running V tests.*passed/,
  },
};
