import type { BenchBuild, BenchContext, Benchmarker, Context, Plan } from '../../src/adapter/index.ts';
import { benchProgram, hideInputs } from './bench-source.ts';
import { allocatorFor, buildWithHarness } from './harness-build.ts';

const CUSTOM_FILE = 'benches/xr_custom.rs';

/** One file, since each is a crate of its own. Further test files check allocations and the like. */
function caseFiles({ copy, files, exercise }: Context, source: 'exercise' | 'tests'): string[] {
  const holds = (path: string, text: string): boolean => copy.read(path)?.includes(text) ?? false;
  const found =
    source === 'exercise'
      ? copy.list('benches').filter((path) => holds(path, '#[bench]'))
      : files.test.filter((path) => holds(path, '#[test]') && !holds(path, '#[global_allocator]'));
  const main = found.find((path) => path.replaceAll('_', '-').endsWith(`/${exercise}.rs`)) ?? found[0];
  return main ? [main] : [];
}

function* build(context: BenchContext): Plan<BenchBuild> {
  const [path = CUSTOM_FILE] = context.caseFiles;
  const source = context.source === 'custom' ? context.customText : (context.copy.read(path) ?? '');
  let failure: BenchBuild = { compileError: '' };
  const hidden = hideInputs(source);
  // Hiding an input can upset type inference. Then the file is taken as it was written.
  for (const text of new Set([hidden, source])) {
    const { program, leftOut } = benchProgram(text, context.source === 'tests');
    context.copy.write(path, program + allocatorFor(context, source));
    const result = yield* buildWithHarness(context, path, { release: true, profiled: context.profiled });
    if ('compileError' in result) {
      failure = result;
      continue;
    }
    if (text !== hidden) context.warn('The inputs could not be hidden, so the optimiser may fold a call.');
    return { ...result, leftOut };
  }
  return failure;
}

function template(exercise: string): string {
  return `// Each #[bench] function is a case. It prepares the input, and gives b.iter the call to time.
use ${exercise.replaceAll('-', '_')}::*;
use test::Bencher;

#[bench]
fn short_input(b: &mut Bencher) {
    let text = "a short input";
    // Call the solution here instead: some_function(text)
    b.iter(|| text.split(' ').count());
}

// A case that takes a size is run over growing sizes.
// xr sizes: 8..65536
#[bench]
fn growing_input(b: &mut Bencher, size: usize) {
    let text = "ab ".repeat(size);
    b.iter(|| text.split(' ').count());
}
`;
}

export default {
  extension: 'rs',
  template,
  resolutionNs: 2,
  coldCallMs: 0.03,
  memory: 'allocated',
  profiles: true,
  caseFiles,
  build,
} satisfies Benchmarker;
