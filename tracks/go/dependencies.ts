import type { Context, Folder, Plan } from '../../src/adapter/index.ts';
import { CLOSED_OFF, GO } from './toolchain.ts';

/**
 * A cached module with the tidied `go.mod` and `go.sum` for these imports, and their sources in `_modules`.
 * An import that no `require` line covers gets its newest version: the track's runner offers some without one.
 */
export function fetchModules(context: Context, go: string, requires: string[], imports: string[]): Plan<Folder> {
  return context.cached('modules', [go, requires, imports], function* (folder) {
    const release = go.replace(/^(\d+\.\d+)\.\d+$/, '$1');
    folder.write(
      'go.mod',
      ['module dependencies', `go ${release}`, ...requires.map((line) => `require ${line}`), ''].join('\n'),
    );
    folder.write('imports.go', ['package dependencies', ...imports.map((path) => `import _ "${path}"`), ''].join('\n'));
    const env = {
      ...CLOSED_OFF,
      GOPROXY: yield* mentorsProxies(context),
      GONOPROXY: 'none',
      GOFLAGS: '-modcacherw',
      GOMODCACHE: folder.path('_modules'),
    };
    yield {
      kind: 'fetch',
      title: 'Fetching Go modules',
      command: GO.name,
      args: ['mod', 'tidy'],
      cwd: folder.path(),
      env,
    };
  });
}

/** Without `direct`, which would let a student send the mentor's machine to any host. */
function* mentorsProxies(context: Context): Plan<string> {
  const title = 'Reading your Go proxy settings';
  const { stdout } = yield { kind: 'fetch', title, command: GO.name, args: ['env', 'GOPROXY'], env: CLOSED_OFF };
  const proxies = stdout
    .split(/[,|]/)
    .map((entry) => entry.trim())
    .filter((entry) => entry && entry !== 'direct');
  if (proxies.length > 0) return proxies.join(',');
  throw context.cannotRun(
    'unsupported',
    'This solution needs modules, which xr fetches only through a proxy. Set GOPROXY to one.',
  );
}
