import type { BenchBuild, BenchContext, Benchmarker, Context, LeftOutCase, Plan } from '../../src/adapter/index.ts';
import { benchTemplate, buildHarness, HAZARDS } from '../shared/cc/bench.ts';
import { unrepeatableTests } from '../shared/unrepeatable.ts';
import { libraryFlags, stockBuildOf } from './build.ts';
import { catchFiles } from './catch.ts';
import { declaredCatchTests } from './declared.ts';

const CUSTOM_FILE = 'xr_custom_bench.cpp';
// A constexpr solution would work these out while compiling, even without optimisation.
const CONSTANT_RESULT = /^([ \t]+)const (?=[\w: ]+ (actual|result)\w* ?[={])/gm;
const SIZED_EXAMPLE = `    const std::string text(size, 'a');
    MEASURE KEEP(strlen(text.c_str()));`;

function* build(context: BenchContext): Plan<BenchBuild> {
  const { copy, source } = context;
  const isCustom = source === 'custom';
  const [file = CUSTOM_FILE] = context.caseFiles;
  if (isCustom) copy.write(file, context.customText);
  const leftOut = isCustom ? [] : turnTestsIntoCases(context, file);

  const cases = copy.read(file) ?? '';
  // Concept exercises include the solution's source instead of linking it.
  const isLinked = (path: string): boolean =>
    /^[^/]+(?<!_test)\.cpp$/.test(path) && path !== file && !cases.includes(`#include "${path}"`);
  const stock = stockBuildOf(context);
  const built = yield* buildHarness(context, 'c++', [
    `-std=c++${stock?.standard ?? copy.read('CMakeLists.txt')?.match(/CXX_STANDARD\s+(\d+)/)?.[1] ?? '17'}`,
    source === 'exercise' ? '-DEXERCISM_INCLUDE_BENCHMARK' : '-DEXERCISM_RUN_ALL_TESTS',
    ...[file, ...copy.list().filter(isLinked)].map((path) => `./${path}`),
    ...(yield* libraryFlags(stock?.packages ?? [])),
  ]);
  return { ...built, leftOut };
}

function turnTestsIntoCases(context: BenchContext, file: string): LeftOutCase[] {
  const { copy, source } = context;
  const [header = ''] = catchFiles(context);
  copy.edit(header, (text) => `${text}\n#include "${context.harness('cpp/harness/catch_cases.hpp')}"\n`);
  const text = copy.read(file) ?? '';
  const tests = declaredCatchTests(text);
  const leftOut = source === 'tests' ? unrepeatableTests(tests, text, HAZARDS) : [];
  const unwanted = tests.filter(({ name, optional }) =>
    source === 'tests' ? leftOut.some((test) => test.name === name) : !optional,
  );
  for (const { code = '' } of unwanted) {
    copy.edit(file, (current) => current.replace(code, () => code.replace('TEST_CASE', 'XR_LEFT_OUT')));
  }
  copy.edit(file, (current) => current.replace(CONSTANT_RESULT, '$1'));
  return leftOut;
}

function caseFiles({ copy, files }: Context, source: 'exercise' | 'tests'): string[] {
  const hasCases = (file: string): boolean => source === 'tests' || /\bBENCHMARK\(/.test(copy.read(file) ?? '');
  return files.test.slice(0, 1).filter(hasCases);
}

export default {
  extension: 'cpp',
  template: (_, { solution }) =>
    benchTemplate(solution.find((path) => path.endsWith('.h')) ?? solution[0], SIZED_EXAMPLE).replace(
      '<stdlib.h>',
      '<string>',
    ),
  resolutionNs: 15,
  coldCallMs: 0.05,
  caseFiles,
  build,
} satisfies Benchmarker;
