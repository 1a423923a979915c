import { stringify } from 'smol-toml';
import type { Context, Folder, Plan } from '../../src/adapter/index.ts';
import { isAtLeast } from '../../src/adapter/versions.ts';
import type { Manifest } from './manifest.ts';
import { CARGO, RUSTC, rustVersion } from './toolchain.ts';

const STAND_IN = 'xr_stand_in';
const BUILD_LOG = 'build.log';

/** The compiler flags that give each kind of crate its dependencies. */
export interface Externs {
  library: string[];
  tests: string[];
  buildScript: string[];
}

/**
 * Cargo builds the dependencies for an empty stand-in of the solution. Nothing of the student's takes part, so the
 * result is shared by all solutions that ask for the same crates.
 */
export function* buildDependencies(
  context: Context,
  manifest: Manifest,
  features: string[],
  release: boolean,
): Plan<Externs> {
  if (Object.keys(manifest.dependencies).length === 0) return { library: [], tests: [], buildScript: [] };
  const toml = standInManifest(context, manifest);
  const chosen = features.filter((name) => Object.hasOwn(manifest.features, name));
  const flags = [`--features=${chosen.join(',')}`, ...(release ? ['--release'] : [])];
  const rustc = context.tool(RUSTC.name);
  const built = yield* context.cached('crates', [toml, flags, rustc?.path, rustc?.version], function* (folder) {
    const sources = yield* fetchCrates(context, toml);
    const { stderr } = yield* compileCrates(context, sources, flags);
    const products = context.scratch.list(`target/${release ? 'release' : 'debug'}/deps`);
    for (const path of products.filter((name) => /\.(rlib|so|dylib|dll)$/.test(name))) {
      folder.copy(context.scratch.path(path), path.replace(/.*\//, ''));
    }
    folder.write(BUILD_LOG, stderr);
  });
  return externsOf(built);
}

function standInManifest(context: Context, { dependencies, features }: Manifest): string {
  // Resolver 3 prefers versions that the installed compiler can build.
  const resolver = isAtLeast(rustVersion(context), '1.84') ? '3' : '2';
  return stringify({
    package: { name: STAND_IN, version: '0.0.0', edition: '2021' },
    lib: { path: 'lib.rs' },
    workspace: { resolver },
    profile: { dev: { debug: false, incremental: false } },
    features,
    ...dependencies,
  });
}

function fetchCrates(context: Context, toml: string): Plan<Folder> {
  return context.cached('sources', [toml, rustVersion(context)], function* (folder) {
    folder.write('Cargo.toml', toml);
    folder.write('lib.rs', '');
    folder.write('build.rs', 'fn main() {}');
    folder.mkdir('vendor');
    const env = { RUSTC: context.tool(RUSTC.name)?.path ?? '' };
    const args = ['vendor', '--respect-source-config', '--versioned-dirs'];
    yield { kind: 'fetch', title: 'Fetching crates', command: CARGO.name, args, cwd: folder.path(), env };
  });
}

// A `run` step, since build scripts and macros execute. It starts outside the working copy and its `.cargo` folder.
function* compileCrates(context: Context, sources: Folder, flags: string[]): Plan<{ stderr: string }> {
  return yield {
    kind: 'run',
    builds: true,
    title: 'Compiling the dependencies',
    command: CARGO.name,
    args: [
      ...['build', '--lib', '--tests', '--verbose', '--offline', ...flags],
      ...['--manifest-path', sources.path('Cargo.toml'), '--target-dir', context.scratch.path('target')],
      ...['--config', 'source.crates-io.replace-with="vendored"'],
      ...['--config', `source.vendored.directory=${JSON.stringify(sources.path('vendor'))}`],
    ],
    cwd: context.scratch.path(),
  };
}

/** Cargo's own commands for the stand-in say which file each name means, also for renamed or repeated crates. */
function externsOf(built: Folder): Externs {
  const commands = (built.read(BUILD_LOG) ?? '').split('\n').filter((line) => /^\s*Running /.test(line));
  const flagsOf = (command = ''): string[] => [
    `-Ldependency=${built.path()}`,
    ...[...command.matchAll(/--extern ['"]?(\w+)=.*?[/\\](\w+-[0-9a-f]{16}\.\w+)/g)].map(
      ([, name, file = '']) => `--extern=${name}=${built.path(file.replace(/\.rmeta$/, '.rlib'))}`,
    ),
  ];
  const own = commands.filter((line) => line.includes(`--crate-name ${STAND_IN} `));
  return {
    library: flagsOf(own.find((line) => !line.includes(' --test '))),
    tests: flagsOf(own.find((line) => line.includes(' --test '))),
    buildScript: flagsOf(commands.find((line) => /--crate-name build_script_build \S+ build\.rs /.test(line))),
  };
}
