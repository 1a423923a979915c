import type { Tool } from '../../../src/adapter/index.ts';
import { CC, MAKE } from '../../shared/cc/toolchain.ts';
import { activateUnityTests } from '../../shared/unity/test-file.ts';
import { apt, buildThenRun, END_MARK, type Entry, eachTestFile, REACHED_END, replacing, trackGuide } from '../entry.ts';

const GET_ARM64 = apt('gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user', trackGuide('arm64-assembly'));
const CROSS_TOOLS: Tool[] = ['aarch64-linux-gnu-gcc', 'qemu-aarch64'].map((name) => ({ name, install: GET_ARM64 }));
const CRYSTAL_OPTIONAL = /^([ \t]*)pending\b(?=.*tags: "optional")/gm;
const PASCAL_FLAGS = ['-l-', '-v0', '-g', '-gl', '-Sa', '-Cr', '-Sehnw', '-Fu./lib'];

/** Languages whose tests are compiled into a program, which then runs. */
export const COMPILED: Record<string, Entry> = {
  'arm64-assembly': {
    verified: true,
    tools: [MAKE, ...(process.platform === 'linux' && process.arch === 'arm64' ? [CC] : CROSS_TOOLS)],
    activate: activateUnityTests,
    commands: () => [{ does: 'build', args: ['tests'] }, { args: [] }],
    passed: /^[1-9]\d* Tests 0 Failures 0 Ignored/m,
    noise: /:PASS$/,
    missing: { sign: /fatal error: [\w/-]+\.h: No such file/, install: GET_ARM64 },
  },
  cobol: {
    verified: true,
    tools: [
      { name: 'cobc', install: apt('gnucobol', trackGuide('cobol')), reads: ['/etc/gnucobol'] },
      { name: 'cobolcheck', probe: false, install: trackGuide('cobol') },
    ],
    commands: (context) => [
      { does: 'build', program: 'cobolcheck', args: ['-p', context.exercise] },
      ...buildThenRun(context, (program) => ['-x', '-o', program, 'test.cob']),
    ],
    passed: /^ *([1-9]\d*) TEST CASES? W\w+ EXECUTED\s+\1 PASSED\s+0 FAILED/m,
    noise: /^\s+PASS: /,
  },
  crystal: {
    verified: true,
    tools: [{ name: 'crystal', install: trackGuide('crystal') }, CC],
    activate: replacing(/^([ \t]*)pending\b(?!.*tags: "optional")/gm, '$1it'),
    optional: { marker: /tags: "optional"/, enable: replacing(CRYSTAL_OPTIONAL, '$1it') },
    commands: eachTestFile('.cr', (file, context) =>
      buildThenRun(context, (program) => ['build', '--no-color', '-o', program, file]),
    ),
    passed: /^[1-9]\d* examples, 0 failures, 0 errors/m,
    missing: { sign: /cannot find -l\S+/, install: "that library's development package" },
    language: { trackVersion: '1.15', introduced: { '1.7': /#to_set' is not expected to be invoked with a block/ } },
  },
  d: {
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
  },
  fortran: {
    verified: true,
    tools: [{ name: 'gfortran', install: apt('gfortran', trackGuide('fortran')) }],
    // The track's CMake file downloads its test library, so xr brings one with the same interface.
    commands: eachTestFile('.f90', (file, context) => {
      const solution = context.files.solution.map((name) => `./${name}`);
      const sources = [context.harness('exit-code/harness/tester.f90'), ...solution, file];
      return buildThenRun(context, (program) => ['-std=f2008', '-g', '-fbacktrace', '-o', program, ...sources]);
    }),
    passed: /^0 of [1-9]\d* tests failed/m,
  },
  'free-pascal': {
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
  },
  nim: {
    verified: true,
    tools: [{ name: 'nim', minimum: '1.6', install: apt('nim', trackGuide('nim')), reads: ['/etc/nim'] }, CC],
    activate: (source) => `${source}\necho "${END_MARK}"\n`,
    optional: { marker: /runBonusTest = false/, enable: replacing(/(runBonusTest = )false/, '$1true') },
    commands: eachTestFile('.nim', (file, context) =>
      buildThenRun(context, (program) => ['c', '--hints:off', '--colors:off', `--out:${program}`, file]),
    ),
    passed: REACHED_END,
    noise: /^\s*\[OK\]/,
  },
  zig: {
    verified: true,
    tools: [{ name: 'zig', probe: ['version'], install: trackGuide('zig') }],
    commands: eachTestFile('.zig', (file, context) =>
      buildThenRun(context, (program) => ['test', '--test-no-exec', `-femit-bin=${program}`, file]),
    ),
    passed: /^All [1-9]\d* tests passed/m,
    noise: /\.\.\.OK$/,
    language: { trackVersion: '0.16', introduced: {} },
    unstable: true,
  },
};
