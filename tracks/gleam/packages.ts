import { parse, stringify } from 'smol-toml';
import type { Context, Folder, Plan } from '../../src/adapter/index.ts';

const PROJECT = 'xr_packages';
const NAME = /^[a-z]\w*$/;
// A package's Erlang can run while it is compiled, so only the track's own are compiled into the shared cache.
const OF_THE_TRACK = new Set([
  ...['argv', 'exercism_test_runner', 'filepath', 'gap', 'glance', 'gleam_community_ansi', 'gleam_community_colour'],
  ...['gleam_deque', 'gleam_erlang', 'gleam_json', 'gleam_otp', 'gleam_regexp', 'gleam_stdlib', 'gleam_yielder'],
  ...['glexer', 'simplifile'],
]);

interface LockedPackage {
  name: string;
  version: string;
  source: string;
}

/** Gives the working copy the packages that manifest.toml locks, and project files that ask for no others. */
export function* providePackages(context: Context): Plan<void> {
  const { copy } = context;
  const packages = lockedPackages(context);
  const cached = yield* context.cached('packages', [packages, context.tool('gleam')?.version], function* (folder) {
    writeProject(folder, PROJECT, packages);
    folder.mkdir('src');
    const inFolder = { command: 'gleam', cwd: folder.path() };
    yield { ...inFolder, kind: 'fetch', title: "Fetching Gleam's packages", args: ['deps', 'download'] };
    if (packages.every(({ name }) => OF_THE_TRACK.has(name)))
      yield { ...inFolder, kind: 'compile', title: "Compiling Gleam's packages", args: ['build'] };
  });
  const name = /^name\s*=\s*"(\w+)"/m.exec(copy.read('gleam.toml') ?? '')?.[1];
  writeProject(copy, name ?? context.exercise.replaceAll('-', '_'), packages);
  copy.remove('build');
  for (const file of cached.list().filter((path) => path.startsWith('build/'))) copy.copy(cached.path(file), file);
}

function lockedPackages(context: Context): LockedPackage[] {
  const isFromRegistry = (locked: Partial<LockedPackage>): boolean =>
    locked.source === 'hex' && NAME.test(locked.name ?? '') && /^\d[\w.+-]*$/.test(locked.version ?? '');
  try {
    const { packages } = parse(context.copy.read('manifest.toml') ?? '');
    const locked = packages as unknown as LockedPackage[];
    if (locked.every(isFromRegistry)) return locked;
  } catch {
    // The same advice holds for a file that is missing or damaged.
  }
  const problem = "xr needs a manifest.toml whose packages all come from Gleam's registry.";
  throw context.cannotRun('unsupported', `${problem} Use the site's packages: --runner container`);
}

function writeProject(folder: Folder, name: string, packages: LockedPackage[]): void {
  const exact = packages.map((locked) => [locked.name, { version: `== ${locked.version}` }]);
  const requirements = Object.fromEntries(exact);
  folder.write('gleam.toml', stringify({ name, version: '0.1.0', dependencies: requirements }));
  folder.write('manifest.toml', stringify({ packages, requirements }));
}
