import type { Context, Folder, Plan, Tool } from '../../../src/adapter/index.ts';
import { parseJson } from '../json-lines.ts';
import { fetchPackages } from '../missing-package.ts';

const GET_NODE = 'https://nodejs.org/en/download';
export const NODE_TOOLS: Tool[] = [
  { name: 'node', commands: [process.execPath], install: GET_NODE },
  { name: 'npm', install: GET_NODE },
];

const PACKAGE_NAME = /^(@[a-z0-9][\w.-]*\/)?[a-z0-9][\w.-]*$/i;
// A version range or a tag. Paths, archives, addresses, aliases and git repositories do not match.
const REGISTRY_RANGE = /^(?!\s*\.)(?!.*\.(tgz|tar|gz)\s*$)[\w .^~<>=|*+-]*$/i;
// The site installs nothing for a solution. It has what the exercises list, now or in the past, and a few more.
const ON_SITE =
  /^(@(exercism|babel|jest|types|typescript-eslint)\/.*|babel-(jest|eslint)|chalk|core-js|diff|eslint(-plugin-import)?|expect|globals|jest(-circus)?|prettier|shelljs|ts-jest|tslint|tstyche|typescript(-eslint)?|wabt)$/;
const NO_SUCH_PACKAGE = /^npm \w+!? code (ETARGET|E404)$/m;

type Dependencies = Record<string, string>;

/** Installs the exercise's packages into the shared cache if need be, and links them into the working copy. */
export function* installPackages(context: Context): Plan<Folder> {
  const dependencies = dependenciesOf(context);
  const key = [dependencies, process.platform, process.arch];
  const installed = yield* context.cached('npm', key, function* (folder) {
    // A manifest of our own in a folder of our own: npm sees no .npmrc, script or override of the student's.
    folder.write('package.json', JSON.stringify({ private: true, dependencies }));
    const step = {
      title: `Installing the npm packages for ${context.track} (only the first time)`,
      command: 'npm',
      // --force accepts the conflicting peer ranges of old exercises. --prefix would hide npm's global settings.
      args: [
        'install',
        '--ignore-scripts',
        '--force',
        '--no-audit',
        '--no-fund',
        '--no-package-lock',
        '--loglevel=error',
      ],
      cwd: folder.path(),
      env: { npm_config_allow_git: 'none', npm_config_install_strategy: 'hoisted', npm_config_global: 'false' },
    };
    yield* fetchPackages(context, step, { manifest: 'package.json', sign: NO_SUCH_PACKAGE });
  });
  context.copy.link(installed.path('node_modules'), 'node_modules');
  return installed;
}

export function hasPackage(packages: Folder, name: string): boolean {
  return packages.exists(`node_modules/${name}/package.json`);
}

/** The packages that the exercise itself lists, without those that they bring. */
export function installedByName(packages: Folder): string[] {
  return Object.keys(parseJson<{ dependencies: Dependencies }>(packages.read('package.json'))?.dependencies ?? {});
}

export function isRegistryDependency(name: string, range: unknown): range is string {
  return PACKAGE_NAME.test(name) && typeof range === 'string' && REGISTRY_RANGE.test(range);
}

function dependenciesOf(context: Context): Dependencies {
  const manifest = parseJson<Record<string, object>>(context.copy.read('package.json'));
  const listed = Object.entries({ ...manifest?.dependencies, ...manifest?.devDependencies });
  const dependencies: Dependencies = {};
  for (const [name, range] of listed.sort(([a], [b]) => (a < b ? -1 : 1))) {
    if (!isRegistryDependency(name, range)) {
      context.warn(`The package ${name} is left out: xr installs only from the registry.`);
    } else if (!ON_SITE.test(name)) {
      context.warn(`The package ${name} is left out: the site's test runner does not have it.`);
    } else {
      dependencies[name] = range;
    }
  }
  const { jest } = dependencies;
  if (jest === undefined) {
    const problem = 'package.json is missing, invalid or does not list jest, so xr cannot tell what to install.';
    throw context.cannotRun('unsupported', `${problem} Restore the exercise's own package.json.`);
  }
  // The runner that tells when each test starts became the default in jest 27.
  return Number(/\d+/.exec(jest)?.[0]) < 27 ? { ...dependencies, 'jest-circus': jest } : dependencies;
}
