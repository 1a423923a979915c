import type { Context, Plan, StepResult, TestContext, Tool } from '../../src/adapter/index.ts';
import { buildStep } from '../shared/cc/toolchain.ts';
import { CATCH_DEFINES, CATCH_MAIN, cachedCatch, catchFiles, includeReporter } from './catch.ts';
import { readStockBuild, type StockCmakeBuild } from './cmake-lists.ts';

export const INSTALL_CMAKE = 'sudo apt install cmake make (on macOS: brew install cmake)';
/** It links Catch in a third of the default linker's time. */
export const GOLD: Tool = { name: 'ld.gold', probe: false, install: 'sudo apt install binutils', optional: true };
const LIBRARIES: Record<string, string> = { Boost: 'boost_date_time', TBB: 'tbb' };
const BOOST_IS_MISSING = /boost\/date_time\S*(: No such file| file not found)|Could NOT find Boost/;

export function stockBuildOf({ copy, exercise }: Context): StockCmakeBuild | undefined {
  const exists = (path: string): boolean => copy.exists(path.replace('${file}', exercise.replaceAll('-', '_')));
  return readStockBuild(copy.read('CMakeLists.txt') ?? '', exists);
}

/** Builds the test program as `scratch/build/<exercise>`, and returns the result of the last step it needed. */
export function* buildCppTests(context: TestContext): Plan<StepResult> {
  const stock = stockBuildOf(context);
  context.scratch.mkdir('build');
  const built = stock ? yield* buildDirectly(context, stock) : yield* buildWithCmake(context);
  if (!built.ok && BOOST_IS_MISSING.test(built.output)) {
    const fix = 'Install it: sudo apt install libboost-date-time-dev (on macOS: brew install boost)';
    throw context.cannotRun('toolchain_missing', `This exercise needs Boost's date_time library. ${fix}`);
  }
  return built;
}

function* buildDirectly(context: TestContext, stock: StockCmakeBuild): Plan<StepResult> {
  const stem = context.exercise.replaceAll('-', '_');
  const flags = [
    `-std=${stock.extensions ? 'gnu' : 'c'}++${stock.standard}`,
    ...(context.optional ? ['-DCATCH_CONFIG_ENABLE_BENCHMARKING'] : []),
  ];
  const catchObject = yield* cachedCatch(context, flags);
  return yield buildStep('c++', [
    ...flags,
    ...stock.warnings,
    ...(stock.optimised ? ['-O3', '-DNDEBUG'] : []),
    '-DEXERCISM_RUN_ALL_TESTS',
    ...(context.optional ? ['-DEXERCISM_INCLUDE_BENCHMARK'] : []),
    `${stem}_test.cpp`,
    ...(stock.compilesSolution ? [`${stem}.cpp`] : []),
    catchObject,
    ...(yield* libraryFlags(stock.packages)),
    ...(context.tool(GOLD.name) ? ['-fuse-ld=gold'] : []),
    ...['-pipe', '-o', context.scratch.path('build', context.exercise)],
  ]);
}

/** Links each package's library only if it is installed: TBB is optional, and a recent date_time is all headers. */
export function* libraryFlags(packages: string[]): Plan<string[]> {
  const flags = ['-pthread'];
  for (const library of packages.flatMap((name) => LIBRARIES[name] ?? [])) {
    const { stdout } = yield buildStep('c++', [`-print-file-name=lib${library}.so`]);
    if (stdout.startsWith('/')) flags.push(`-l${library}`);
  }
  return flags;
}

function* buildWithCmake(context: TestContext): Plan<StepResult> {
  catchFiles(context);
  if (!context.tool('cmake') || !context.tool('make')) {
    const problem = "This solution's CMakeLists.txt is not the track's own, so it needs CMake.";
    throw context.cannotRun('toolchain_missing', `${problem} Install it: ${INSTALL_CMAKE}`);
  }
  const folder = context.scratch.path('build');
  context.copy.edit(CATCH_MAIN, (text) => text + includeReporter(context));
  const configured = yield buildStep('cmake', [
    ...['-S', '.', '-B', folder, '-G', 'Unix Makefiles', '--log-level=WARNING', '-Wno-dev'],
    `-DCMAKE_CXX_COMPILER=${context.tool('c++')?.path}`,
    `-DCMAKE_CXX_FLAGS=${CATCH_DEFINES.join(' ')}`,
    // CMake 4 refuses the least version that older exercises declare.
    '-DCMAKE_POLICY_VERSION_MINIMUM=3.5',
    '-DEXERCISM_RUN_ALL_TESTS=1',
    `-DEXERCISM_INCLUDE_BENCHMARK=${Number(context.optional)}`,
  ]);
  const tooOld = /CMake \S+ or higher is required.*/.exec(configured.stderr);
  if (tooOld) throw context.cannotRun('toolchain_too_old', `${tooOld[0]}. Install a newer one: pipx install cmake`);
  if (!configured.ok) return configured;
  // The default target would run the tests too.
  return yield buildStep('make', ['--silent', '--jobs=3', '--directory', folder, context.exercise]);
}
