import type { BenchBuild, BenchContext, Benchmarker, ExerciseFiles, Plan } from '../../../src/adapter/index.ts';
import { activateJestTests, specFiles } from './activate.ts';
import { buildModules } from './modules.ts';

/** Benchmarks a jest track whose source files have this extension. */
export function jestBenchmarker(extension: 'js' | 'ts'): Benchmarker {
  return {
    extension,
    template: (exercise, files) => template(exercise, files, extension),
    resolutionNs: 15,
    leastJobMs: 8,
    coldCallMs: 0.5,
    memory: 'allocated',
    profiles: true,
    caseFiles: (context, source) => (source === 'tests' ? specFiles(context) : []),
    build: (context) => build(context, `xr-custom.${extension}`),
  };
}

function* build(context: BenchContext, customFile: string): Plan<BenchBuild> {
  const { copy, source } = context;
  if (source === 'custom') copy.write(customFile, context.customText);
  else activateJestTests({ ...context, optional: false });
  const entries = source === 'custom' ? [customFile] : context.caseFiles;
  return { start: yield* buildModules(context, 'bench.mjs', entries, [source]) };
}

function template(exercise: string, files: ExerciseFiles, extension: string): string {
  const module = (files.solution[0] ?? exercise).replace(/\.[jt]s$/, '');
  return `// Each exported function is a case. It prepares the input, and returns the call to time.
import * as solution from './${module}';

export function shortInput() {
  const text = 'a short input';
  // Call the solution here instead: solution.someFunction(text)
  return () => text.split(' ');
}

// A case that takes a size is run over growing sizes.
// xr sizes: 8..65536
export function growingInput(${extension === 'ts' ? 'size: number' : 'size'}) {
  const text = 'ab '.repeat(size);
  return () => text.split(' ');
}
`;
}
