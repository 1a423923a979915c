import type { BenchBuild, BenchContext, Benchmarker, Plan } from '../../src/adapter/index.ts';
import { benchTemplate, buildHarness, HAZARDS } from '../shared/cc/bench.ts';
import { activateUnityTests, declaredUnityTests } from '../shared/unity/test-file.ts';
import { unityLayout, unitySource } from '../shared/unity/unity.ts';
import { unrepeatableTests } from '../shared/unrepeatable.ts';

const CUSTOM_FILE = 'xr_custom_bench.c';
const TEST_FUNCTION = /^(static\s+)?void\s+\w+\s*\(\s*void\s*\)\s*\{/gm;
const SIZED_EXAMPLE = `    char *text = calloc(size + 1, 1);
    memset(text, 'a', size);
    MEASURE KEEP(strlen(text));
    free(text);`;

function* build(context: BenchContext): Plan<BenchBuild> {
  const { copy } = context;
  const sources = unityLayout(copy.list()).solution.filter((path) => path.endsWith('.c'));
  const solution = [...makefileFlags(context), '-I.', '-Isrc', ...sources.map((path) => `./${path}`), '-lm'];
  if (context.source === 'custom') {
    copy.write(CUSTOM_FILE, context.customText);
    return yield* buildHarness(context, 'cc', [CUSTOM_FILE, ...solution]);
  }
  const [file = ''] = context.caseFiles;
  const source = activateUnityTests(copy.read(file) ?? '');
  const leftOut = unrepeatableTests(declaredUnityTests(source), source, HAZARDS);
  const kept = source.replace(/\bRUN_TEST\s*\(\s*(\w+)\s*\)/g, (call, name) =>
    leftOut.some((test) => test.name === name) ? '' : call,
  );
  copy.write(file, kept.replace(TEST_FUNCTION, 'XR_OPAQUE $&'));
  const cases = [`-DXR_TEST_FILE="${file}"`, context.harness('c/harness/unity_cases.c'), unitySource(context)];
  return { ...(yield* buildHarness(context, 'cc', [...cases, ...solution])), leftOut };
}

/** The language standard and the macros, which decide what the code means. */
function makefileFlags({ copy }: BenchContext): string[] {
  const makefile = (copy.read('makefile') ?? copy.read('Makefile') ?? '').replace(/#.*/g, '');
  return makefile.match(/(?<=\s)(-std=\w+|-D\w+(=\w+)?|-pthread)(?=\s)/g) ?? [];
}

export default {
  extension: 'c',
  template: (_, files) =>
    benchTemplate(
      files.solution.find((path) => path.endsWith('.h')),
      SIZED_EXAMPLE,
    ),
  resolutionNs: 15,
  coldCallMs: 0.05,
  caseFiles: ({ files }, source) => (source === 'tests' ? files.test.slice(0, 1) : []),
  build,
} satisfies Benchmarker;
