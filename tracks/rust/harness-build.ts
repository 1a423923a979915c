import type { BenchBuild, Context, Folder, Plan } from '../../src/adapter/index.ts';
import { cargoBuild, prepareCargo } from './cargo.ts';
import { RUSTC, requireRust } from './toolchain.ts';

const EXAMPLE = 'xr_benches';
const HARNESS_LIBRARY = 'libxr_bench.rlib';
const HARNESS_FILES = [
  'bench',
  'bench_clock',
  'bench_memory',
  'bench_profile',
  'calls',
  'calls_answers',
  'calls_arguments',
];
const ALLOCATOR = '#[global_allocator] static XR_ALLOCATOR: xr_bench::Allocator = xr_bench::Allocator;\n';
const LINE_TABLES = ['--config=profile.release.debug=1', '--config=profile.release.package."*".debug=false'];

/** Builds a file of the working copy as a program that can use the solution, its dependencies and `xr_bench`. */
export function* buildWithHarness(
  context: Context,
  path: string,
  { release, profiled }: { release?: boolean; profiled?: boolean },
): Plan<BenchBuild> {
  requireRust(context, '1.66', "xr's harness");
  const harness = (yield* compileHarness(context)).path(HARNESS_LIBRARY);
  // This writes the manifest that an old download lacks.
  const cargo = yield* prepareCargo(context, { release });
  if ('compileError' in cargo) return cargo;
  const example = `\n[[example]]\nname = "${EXAMPLE}"\npath = ${JSON.stringify(path)}\n`;
  context.copy.edit('Cargo.toml', (text) => (text.includes(example) ? text : text + example));
  const flags = [
    ...['--cfg=test', '--cap-lints=allow', `-Cstrip=${profiled ? 'none' : 'symbols'}`],
    ...[`--extern=test=${harness}`, `--extern=xr_bench=${harness}`],
  ];
  const args = ['rustc', `--example=${EXAMPLE}`, ...(profiled ? LINE_TABLES : []), '--', ...flags];
  const result = yield* cargoBuild(context, args, { release });
  if ('compileError' in result) return result;
  const command = result.artifacts.find(({ target }) => target.name === EXAMPLE)?.executable ?? '';
  return { start: { command, args: [] } };
}

/** The line that makes a program count its allocations, unless it or the solution has an allocator of its own. */
export function allocatorFor({ copy }: Context, program: string): string {
  const sources = [program, ...copy.list('src').map((file) => copy.read(file))];
  return sources.some((text) => text?.includes('#[global_allocator]')) ? '' : ALLOCATOR;
}

function compileHarness(context: Context): Plan<Folder> {
  const source = context.harness('rust/harness/bench.rs');
  for (const name of HARNESS_FILES) context.scratch.copy(context.harness(`rust/harness/${name}.rs`), `${name}.rs`);
  const key = [...HARNESS_FILES.map((name) => context.scratch.read(`${name}.rs`)), context.tool(RUSTC.name)];
  return context.cached('bench-harness', key, function* (folder) {
    const flags = ['--edition=2021', '--crate-type=lib', '--crate-name=xr_bench', '-Copt-level=3'];
    const args = [source, ...flags, '-o', folder.path(HARNESS_LIBRARY)];
    yield { kind: 'compile', title: "Compiling xr's harness", command: RUSTC.name, args };
  });
}
