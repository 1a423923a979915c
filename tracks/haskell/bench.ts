import { basename } from 'node:path';
import type { BenchBuild, BenchContext, Benchmarker, Context, ExerciseFiles, Plan } from '../../src/adapter/index.ts';
import { buildProgram } from './build.ts';
import { readComponent } from './package.ts';

const CUSTOM_FILE = 'XrBenchmark.hs';

function template(_exercise: string, { solution }: ExerciseFiles): string {
  const module = basename(solution.find((file) => file.endsWith('.hs')) ?? 'Solution', '.hs');
  return `-- Of criterion, xr provides defaultMain, bgroup, bench, nf, whnf, nfIO and whnfIO.
import Criterion.Main
import ${module} ()

main :: IO ()
main = defaultMain
  [ -- Import the solution's function above, and time it here with its last argument apart.
    bench "example" $ nf sum [1 .. 1000 :: Int]
  ]
`;
}

function caseFiles({ copy }: Context, source: 'exercise' | 'tests'): string[] {
  return source === 'exercise' ? copy.list().filter((path) => /^bench\/.*\.hs$/.test(path)) : [];
}

/** xr's own modules stand in for criterion, which then need not be installed and leaves the statistics to the core. */
function* build(context: BenchContext): Plan<BenchBuild> {
  const component = readComponent(context, 'benchmarks');
  if (typeof component === 'string') return { compileError: component };
  if (context.source === 'custom') context.copy.write(CUSTOM_FILE, context.customText);
  const main = context.caseFiles.find((file) => /^main\b/m.test(context.copy.read(file) ?? '')) ?? CUSTOM_FILE;
  return yield* buildProgram(context, main, {
    packages: [...component.packages.filter((name) => name !== 'criterion'), 'deepseq'],
    options: [`-i${context.harness('haskell/harness/bench')}`, '-ibench', ...component.options],
  });
}

const benchmarker: Benchmarker = { extension: 'hs', template, resolutionNs: 10, caseFiles, build };

export default benchmarker;
