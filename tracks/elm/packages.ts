import type { Context, Plan } from '../../src/adapter/index.ts';

const PACKAGE = /"([\w-]+\/[\w-]+)"\s*:\s*"(\d+\.\d+\.\d+)"/g;

/** A folder for ELM_HOME with the packages that elm.json names. No Elm package runs code when it is built. */
export function* prepareElmHome(context: Context): Plan<string> {
  const named = [...(context.copy.read('elm.json') ?? '').matchAll(PACKAGE)].map(([, name, version]) => [
    name,
    version,
  ]);
  if (named.length === 0) throw context.cannotRun('unsupported', 'There is no elm.json that names any packages.');
  const project = {
    type: 'application',
    'source-directories': ['.'],
    'elm-version': context.tool('elm')?.version,
    dependencies: { direct: Object.fromEntries(named.sort()), indirect: {} },
    'test-dependencies': { direct: {}, indirect: {} },
  };
  const cached = yield* context.cached('packages', project, function* (folder) {
    folder.write('elm.json', JSON.stringify(project));
    folder.write('Empty.elm', 'module Empty exposing (nothing)\n\nnothing = ()\n');
    yield {
      kind: 'fetch',
      title: "Fetching Elm's packages",
      command: 'elm',
      args: ['make', 'Empty.elm'],
      cwd: folder.path(),
      env: { ELM_HOME: folder.path('elm-home') },
    };
  });
  // Elm locks and writes to its home at every build, so each run gets a copy.
  for (const file of cached.list().filter((path) => path.startsWith('elm-home/')))
    context.scratch.copy(cached.path(file), file);
  return context.scratch.path('elm-home');
}
