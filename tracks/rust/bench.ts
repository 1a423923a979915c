import type { BenchBuild, BenchContext, Benchmarker, Context, Folder, Plan } from '../../src/adapter/index.ts';
import { benchProgram, hideInputs } from './bench-source.ts';
import { cargoBuild } from './cargo.ts';
import { RUSTC, requireRust } from './toolchain.ts';

const CUSTOM_FILE = 'benches/xr_custom.rs';
const HARNESS_LIBRARY = 'libxr_bench.rlib';
const HARNESS_FILES = ['bench.rs', 'bench_memory.rs', 'bench_profile.rs'];
const ALLOCATOR = '#[global_allocator] static XR_ALLOCATOR: xr_bench::Allocator = xr_bench::Allocator;\n';
const LINE_TABLES = ['--config=profile.release.debug=1', '--config=profile.release.package."*".debug=false'];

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
  requireRust(context, '1.66', 'benchmarking');
  const harness = (yield* compileHarness(context)).path(HARNESS_LIBRARY);
  const [path = CUSTOM_FILE] = context.caseFiles;
  const source = context.source === 'custom' ? context.customText : (context.copy.read(path) ?? '');
  const example = `\n[[example]]\nname = "xr_benches"\npath = ${JSON.stringify(path)}\n`;
  context.copy.edit('Cargo.toml', (text) => text + example);
  const flags = [
    ...['--cfg=test', '--cap-lints=allow', `-Cstrip=${context.profiled ? 'none' : 'symbols'}`],
    ...[`--extern=test=${harness}`, `--extern=xr_bench=${harness}`],
  ];
  const hasAllocator = [source, ...context.copy.list('src').map((file) => context.copy.read(file))].some((text) =>
    text?.includes('#[global_allocator]'),
  );
  const args = ['rustc', '--example=xr_benches', ...(context.profiled ? LINE_TABLES : []), '--', ...flags];
  let failure: BenchBuild = { compileError: '' };
  const hidden = hideInputs(source);
  // Hiding an input can upset type inference. Then the file is taken as it was written.
  for (const text of new Set([hidden, source])) {
    const { program, leftOut } = benchProgram(text, context.source === 'tests');
    context.copy.write(path, hasAllocator ? program : program + ALLOCATOR);
    const result = yield* cargoBuild(context, args, { release: true });
    if ('compileError' in result) {
      failure = result;
      continue;
    }
    if (text !== hidden) context.warn('The inputs could not be hidden, so the optimiser may fold a call.');
    const command = result.artifacts.find(({ target }) => target.name === 'xr_benches')?.executable ?? '';
    return { start: { command, args: [] }, leftOut };
  }
  return failure;
}

function compileHarness(context: Context): Plan<Folder> {
  const source = context.harness('rust/harness/bench.rs');
  for (const file of HARNESS_FILES) context.scratch.copy(context.harness(`rust/harness/${file}`), file);
  const key = [...HARNESS_FILES.map((file) => context.scratch.read(file)), context.tool(RUSTC.name)];
  return context.cached('bench-harness', key, function* (folder) {
    const flags = ['--edition=2021', '--crate-type=lib', '--crate-name=xr_bench', '-Copt-level=3'];
    const args = [source, ...flags, '-o', folder.path(HARNESS_LIBRARY)];
    yield { kind: 'compile', title: 'Compiling the benchmark harness', command: RUSTC.name, args };
  });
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
