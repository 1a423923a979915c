import type { Context, Plan } from '../../src/adapter/index.ts';

const DEPENDENCY = /\.package\(\s*url:\s*"([^"]*)"\s*,\s*from:\s*"([\d.]+)"\s*\)/g;
// Resolving a package runs its manifest, so only those from Swift's own makers are fetched.
const TRUSTED = /^https:\/\/github\.com\/(?:apple|swiftlang)\/(swift-[\w-]+?)(?:\.git)?$/;

/** Fetches the package's dependencies into the shared cache, and points the working copy's manifest at them. */
export function* vendorDependencies(context: Context): Plan<void> {
  let manifest = context.copy.read('Package.swift') ?? '';
  for (const [declaration, url = '', version] of [...manifest.matchAll(DEPENDENCY)]) {
    const name = TRUSTED.exec(url)?.[1];
    if (!name) continue;
    const fetched = yield* context.cached(name, [url, version], function* (folder) {
      const dependency = `.package(url: "${url}", from: "${version}")`;
      const ours = `import PackageDescription\nlet package = Package(name: "Fetch", dependencies: [${dependency}])`;
      folder.write('Package.swift', `// swift-tools-version:5.5\n${ours}\n`);
      yield {
        kind: 'fetch',
        title: `Fetching ${name}`,
        command: 'swift',
        args: ['package', 'resolve'],
        cwd: folder.path(),
      };
    });
    manifest = manifest.replace(
      declaration,
      () => `.package(path: ${JSON.stringify(fetched.path('.build/checkouts', name))})`,
    );
  }
  if (/^[^/\n]*\.package\([^)]*\burl:/m.test(manifest)) {
    const problem =
      'Package.swift depends on a repository that xr will not fetch, because that would run its code unconfined.';
    throw context.cannotRun('unsupported', `${problem} If you trust it, run the tests as HELP.md says.`);
  }
  context.copy.write('Package.swift', manifest);
  context.copy.remove('Package.resolved');
}
