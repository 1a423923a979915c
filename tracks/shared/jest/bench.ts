import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { transform } from 'sucrase';
import type { BenchBuild, BenchContext, Benchmarker, ExerciseFiles, Plan } from '../../../src/adapter/index.ts';
import { activateJestTests, specFiles } from './activate.ts';
import { installPackages } from './packages.ts';

const OUTPUT = 'modules';
const MODULE_FILE = /^(?!\.)(?!.*\.(config|d)\.).*\.[jt]s$/;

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

/** Modules are rewritten once, here, since loading Babel in every process would take most of the time. */
function* build(context: BenchContext, customFile: string): Plan<BenchBuild> {
  const { copy, scratch, source } = context;
  const packages = yield* installPackages(context);
  scratch.link(packages.path('node_modules'), `${OUTPUT}/node_modules`);
  scratch.write(`${OUTPUT}/package.json`, '{}');
  if (source === 'custom') copy.write(customFile, context.customText);
  else activateJestTests({ ...context, optional: false });

  const entries = source === 'custom' ? [customFile] : context.caseFiles;
  for (const path of copy.list().filter((name) => name.endsWith('.json') && name !== 'package.json')) {
    scratch.write(`${OUTPUT}/${path}`, copy.read(path) ?? '');
  }
  for (const path of copy.list().filter((name) => MODULE_FILE.test(name) || entries.includes(name))) {
    scratch.write(outputFor(path), toCommonJs(copy.read(path) ?? '', path));
  }
  const tinybench = createRequire(import.meta.url).resolve('tinybench');
  const args = [
    '--allow-natives-syntax',
    // Code is then optimised at the same point in every process, however busy the other cores are.
    '--no-concurrent-recompilation',
    context.harness('shared/jest/harness/bench.mjs'),
    ...[tinybench, source, scratch.path(OUTPUT), ...entries.map((path) => scratch.path(outputFor(path)))],
  ];
  return { start: { command: 'node', args, reads: [dirname(dirname(tinybench))] } };
}

function outputFor(path: string): string {
  return `${OUTPUT}/${path.replace(/\.ts$/, '.js')}`;
}

/** A file that cannot be read throws when it is loaded, so that one which nothing imports does no harm. */
function toCommonJs(source: string, path: string): string {
  try {
    const transforms = path.endsWith('.ts') ? (['imports', 'typescript'] as const) : (['imports'] as const);
    const { code } = transform(source, { transforms: [...transforms], disableESTransforms: true, filePath: path });
    return code.replace(/(require\(['"]\.[^'"]*)\.ts(?=['"]\))/g, '$1');
  } catch (error) {
    return `throw new SyntaxError(${JSON.stringify((error as Error).message)});`;
  }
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
