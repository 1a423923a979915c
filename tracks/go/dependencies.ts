import type { Context, Folder, Plan } from '../../src/adapter/index.ts';
import { fetchPackages } from '../shared/missing-package.ts';
import { GO, ISOLATED_ENVIRONMENT } from './toolchain.ts';

const NO_SUCH_MODULE = /^go: .*(404 Not Found|410 Gone|unknown revision|invalid version|version .* invalid)/m;

/** A cached folder with these modules in `_modules`. */
export function fetchModules(context: Context, go: string, requires: string[]): Plan<Folder> {
  return context.cached('modules', [go, requires], function* (folder) {
    const lines = ['module dependencies', `go ${go}`, ...requires.map((line) => `require ${line}`)];
    folder.write('go.mod', `${lines.join('\n')}\n`);
    const env = {
      ...ISOLATED_ENVIRONMENT,
      GOPROXY: yield* mentorsProxies(context),
      GONOPROXY: 'none',
      GOFLAGS: '-modcacherw -mod=mod',
      GOMODCACHE: folder.path('_modules'),
    };
    const step = { title: 'Fetching Go modules', command: GO.name, args: ['mod', 'download'], cwd: folder.path(), env };
    yield* fetchPackages(context, step, { manifest: 'go.mod', sign: NO_SUCH_MODULE, failsOnSite: true });
  });
}

/** Without `direct`, which would let a student send the mentor's machine to any host. */
function* mentorsProxies(context: Context): Plan<string> {
  const title = 'Reading your Go proxy settings';
  const { stdout } = yield {
    kind: 'fetch',
    title,
    command: GO.name,
    args: ['env', 'GOPROXY'],
    env: ISOLATED_ENVIRONMENT,
  };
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
