import { pathToFileURL } from 'node:url';
import type { Context, Plan } from '../../src/adapter/index.ts';

const PROJECT = 'xr_packages';
// What every exercise of the track asks for.
const PUBSPEC = `name: ${PROJECT}
environment:
  sdk: '>=3.2.0 <4.0.0'
dev_dependencies:
  test: '<2.0.0'
`;

/** Tells Dart where the test library and the solution are, in a file whose path is returned. */
export function* writePackageConfig(context: Context): Plan<string> {
  const resolved = yield* context.cached('packages', [PUBSPEC, context.tool('dart')?.version], function* (folder) {
    folder.write('pubspec.yaml', PUBSPEC);
    yield {
      kind: 'fetch',
      title: "Fetching Dart's test library",
      command: 'dart',
      args: ['pub', 'get'],
      cwd: folder.path(),
      env: { PUB_CACHE: context.cache.path('pub') },
    };
  });
  const pubspec = context.copy.read('pubspec.yaml') ?? '';
  const own = {
    name: /^name:\s*['"]?(\w+)/m.exec(pubspec)?.[1] ?? context.exercise.replaceAll('-', '_'),
    rootUri: pathToFileURL(context.copy.path()).href,
    packageUri: 'lib/',
    // The oldest SDK that a project allows is the version of the language that it gets.
    languageVersion: /^\s+sdk:\s*['"]?(?:>=|\^)\s*(\d+\.\d+)/m.exec(pubspec)?.[1],
  };
  const { packages }: { packages: { name: string }[] } = JSON.parse(
    resolved.read('.dart_tool/package_config.json') ?? '',
  );
  const libraries = packages.filter(({ name }) => name !== PROJECT && name !== own.name);
  context.scratch.write('package_config.json', JSON.stringify({ configVersion: 2, packages: [own, ...libraries] }));
  return context.scratch.path('package_config.json');
}
