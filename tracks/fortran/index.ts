import { exitCodeAdapter } from '../shared/exit-code/adapter.ts';
import { apt, buildThenRun, type Entry, eachTestFile, trackGuide } from '../shared/exit-code/entry.ts';

export const entry: Entry = {
  verified: true,
  tools: [{ name: 'gfortran', install: apt('gfortran', trackGuide('fortran')) }],
  // The track's CMake file downloads its test library, so xr brings one with the same interface.
  commands: eachTestFile('.f90', (file, context) => {
    const solution = context.files.solution.map((name) => `./${name}`);
    const sources = [context.harness('fortran/harness/tester.f90'), ...solution, file];
    return buildThenRun(context, (program) => ['-std=f2008', '-g', '-fbacktrace', '-o', program, ...sources]);
  }),
  passed: /^0 of [1-9]\d* tests failed/m,
};

export default exitCodeAdapter(entry);
