import { basename } from 'node:path';
import type {
  BenchBuild,
  BenchContext,
  Benchmarker,
  BuiltHarness,
  LeftOutCase,
  Plan,
} from '../../src/adapter/index.ts';
import { JDK, jvmFlags, SHORT_LIVED } from '../shared/jvm/jdk.ts';
import { layoutOf, prepareSources } from '../shared/jvm/sources.ts';
import { bypassAssertions, casesIn, type DerivedCase } from './bench-tests.ts';
import { compileWithHarness, optimiserFlags } from './compile.ts';
import { JAVA } from './language.ts';

const TEMPLATE = `import xr.Bench;

class Benchmarks {
    // Each case prepares its input, and returns the call to time.
    static void define(Bench bench) {
        bench.plain("short input", () -> {
            String text = "a short input";
            // Call the solution here instead.
            return () -> text.split(" ");
        });

        // A case that takes a size is run over growing sizes.
        // xr sizes: 8..65536
        bench.sized("growing input", size -> {
            String text = "ab ".repeat(size);
            return () -> text.split(" ");
        });
    }
}
`;

function* build(context: BenchContext): Plan<BenchBuild> {
  const { copy, caseFiles } = context;
  const stock = JAVA.readBuild(context);
  if ('customisation' in stock) {
    throw context.cannotRun('unsupported', `xr benchmarks only stock builds, and ${stock.customisation}.`);
  }
  const files = prepareSources(context, JAVA, false);
  const derived = caseFiles.map((file) => casesIn(basename(file, '.java'), copy.read(file) ?? ''));
  const cases = derived.flatMap((file) => file.cases);
  for (const file of caseFiles) copy.edit(file, bypassAssertions);
  copy.write('Benchmarks.java', context.source === 'custom' ? context.customText : benchmarksOf(cases));

  const sources = ['Benchmarks.java', ...files.solution, ...caseFiles];
  const built = yield* compileWithHarness(context, stock, sources, { usesFramework: true });
  if ('compileError' in built) return built;

  const classes = ['Benchmarks', ...caseFiles.map((file) => basename(file, '.java'))];
  const args = [...jvmFlags(context), ...optimiserFlags(context, classes), '-cp', built.path, 'xr.Bench'];
  const failures = yield* checkRepeats(context, cases, { command: JDK.name, args });
  return {
    start: { command: JDK.name, args: [...args, ...[...failures.keys()].map(String)] },
    leftOut: [...derived.flatMap((file) => file.leftOut), ...failures.values()],
  };
}

function benchmarksOf(cases: DerivedCase[]): string {
  const definitions = cases.map(({ definition }) => definition).join('\n');
  return `class Benchmarks { static void define(xr.Bench bench) {\n${definitions}\n} }\n`;
}

/** Runs each derived case twice with its assertions, and returns those that failed, by their index. */
function* checkRepeats(
  { scratch }: BenchContext,
  cases: DerivedCase[],
  { command, args }: BuiltHarness['start'],
): Plan<Map<number, LeftOutCase>> {
  if (cases.length === 0) return new Map();
  scratch.write('check-jobs', cases.map((_, index) => `${index} 0 0\n`).join(''));
  const env = { XR_BENCH_JOBS: scratch.path('check-jobs'), XR_BENCH_REPORT: scratch.path('check-report') };
  const title = 'Checking which tests can be repeated';
  yield {
    kind: 'run',
    title,
    command,
    args: ['-Dxr.checking=true', SHORT_LIVED, ...args],
    env,
    builds: true,
    mayFail: true,
  };
  const [, ...jobs] = (scratch.read('check-report') ?? '').split(/^start$/m);
  const failures = new Map<number, LeftOutCase>();
  for (const [index, { name }] of cases.entries()) {
    const reason = /^skip (.*)/m.exec(jobs[index] ?? '')?.[1];
    if (reason) failures.set(index, { name, reason });
  }
  return failures;
}

export default {
  extension: 'java',
  template: () => TEMPLATE,
  resolutionNs: 40,
  leastJobMs: 80,
  caseFiles: ({ copy }, source) => (source === 'tests' ? layoutOf(JAVA, copy.list('src')).test : []),
  build,
} satisfies Benchmarker;
