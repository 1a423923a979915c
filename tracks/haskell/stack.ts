import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Context, Folder, Plan, StepResult } from '../../src/adapter/index.ts';
import { describeGhc, type HaskellCompiler } from './toolchain.ts';

const OVERRIDE = 'XR_HASKELL_STACK_RESOLVER';
// Any other resolver is a file or an address, which could bring in any code.
const STACKAGE_SNAPSHOT = /^(lts-[\d.]+|nightly-[\d-]+)$/;
const FOUND_FILE = 'found.txt';
// Building a package runs its code outside the sandbox, so a student's word is enough only for these.
const WELL_KNOWN = new Set(
  `QuickCheck array async attoparsec base bytestring containers deepseq extra hashable hspec hspec-core lens megaparsec
  mono-traversable mtl multiset parallel parsec random regex-tdfa safe split stm string-conversions text time
  transformers unordered-containers vector`.split(/\s+/),
);

class StackRefused extends Error {}

/**
 * The GHC and packages of the exercise's snapshot, if stack is set up and can provide them. Stack only ever sees a
 * project that xr wrote: it needs the network and a writable root, so it cannot be what builds a student's code.
 */
export function* compilerFromStack(context: Context, packages: string[]): Plan<HaskellCompiler | undefined> {
  const snapshots = join(stackRoot(context), 'snapshots');
  if (!context.tool('stack') || !existsSync(snapshots)) {
    if (context.env[OVERRIDE]) context.warn(`${OVERRIDE} is ignored, because stack is not set up.`);
    return undefined;
  }
  const wanted = packages.filter((name) => WELL_KNOWN.has(name)).sort();
  for (const resolver of resolvers(context)) {
    try {
      const key = [snapshots, resolver, wanted];
      const project = yield* context.cached('stack', key, (folder) => install(folder, resolver, wanted));
      return compilerOf(project.read(FOUND_FILE) ?? '', resolver, snapshots);
    } catch (error) {
      if (!(error instanceof StackRefused)) throw error;
      context.warn(`stack cannot use ${resolver}: ${error.message}\nTo set it up: stack --resolver ${resolver} setup`);
    }
  }
  return undefined;
}

function stackRoot({ env }: Context): string {
  if (env.STACK_ROOT) return env.STACK_ROOT;
  if (env.STACK_XDG) return join(env.XDG_DATA_HOME ?? join(homedir(), '.local/share'), 'stack');
  return env.APPDATA ? join(env.APPDATA, 'stack') : join(homedir(), '.stack');
}

/** The mentor's choice, then the exercise's. */
function resolvers({ env, copy, warn }: Context): string[] {
  const own = /^(?:resolver|snapshot):\s*["']?([^\s"']+)/m.exec(copy.read('stack.yaml') ?? '')?.[1];
  return [...new Set([env[OVERRIDE], own])].flatMap((resolver) => {
    if (!resolver) return [];
    if (STACKAGE_SNAPSHOT.test(resolver)) return [resolver];
    warn(`The resolver ${resolver} is ignored: it must be like lts-20.18 or nightly-2024-01-31.`);
    return [];
  });
}

function* install(folder: Folder, resolver: string, dependencies: string[]): Plan<void> {
  folder.write('stack.yaml', `resolver: ${resolver}\n`);
  folder.write('package.yaml', JSON.stringify({ name: 'xr-packages', dependencies, library: {} }));
  function* stack(title: string, ...args: string[]): Plan<StepResult> {
    const result = yield {
      kind: 'fetch',
      title,
      command: 'stack',
      args: ['--stack-yaml', folder.path('stack.yaml'), '--no-install-ghc', ...args],
      cwd: folder.path(),
      mayFail: true,
    };
    if (!result.ok) throw new StackRefused(result.output.trim().split('\n').slice(-5).join('\n'));
    return result;
  }
  yield* stack(`Installing the packages of ${resolver}`, 'build', '--only-dependencies');
  const paths = yield* stack('Locating the packages', 'path', '--compiler-exe', '--snapshot-pkg-db');
  const info = yield* stack('Examining the compiler', 'ghc', '--', '--info');
  folder.write(FOUND_FILE, `${paths.stdout}\n${info.stdout}`);
}

function compilerOf(found: string, resolver: string, snapshots: string): HaskellCompiler {
  const path = (name: string): string => new RegExp(`^${name}: (.*)`, 'm').exec(found)?.[1] ?? '';
  const [command, database] = [path('compiler-exe'), path('snapshot-pkg-db')];
  if (!existsSync(command) || !existsSync(database)) {
    throw new StackRefused("its compiler or packages have moved. Delete xr's cache, which loses nothing.");
  }
  const { version, reads, facts } = describeGhc(found);
  return {
    command,
    version,
    dynamic: facts.dynamic === 'YES',
    packageDatabases: [database],
    // A snapshot borrows libraries from the others.
    reads: [...reads, dirname(dirname(command)), snapshots],
    installCommand: (name) => `stack --resolver ${resolver} build ${name}`,
  };
}
