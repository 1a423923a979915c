import type { Availability, Requirement, SiteCheck, TextFiles } from '../../src/adapter/index.ts';
import { isAtLeast } from '../../src/adapter/versions.ts';
import { imageVersion } from '../shared/docker-image.ts';
import { parseGoMod } from './module.ts';
import { importsOf } from './source.ts';

// The site builds offline, with the modules that this file names, at exactly their versions.
const MODULES = 'external-packages/go.mod';
const ESTABLISHED_GO = '1.26';

function requirements(solution: TextFiles): Requirement[] {
  const goMod = solution.get('go.mod') ?? '';
  const { go, requires } = parseGoMod(goMod);
  const sources = [...solution].filter(([path]) => /^[^/]+\.go$/.test(path));
  const imports = solution.has('vendor/modules.txt') ? [] : sources.flatMap(([, source]) => importsOf(source));
  const replaced: string[] = goMod.match(/\S+(?=(\s+v\S+)?\s*=>)/g) ?? [];
  const modules = requires
    .map((line) => line.split(' '))
    // Go does not look for a module that nothing imports.
    .filter(([name = '']) => !replaced.includes(name) && imports.some((path) => `${path}/`.startsWith(`${name}/`)))
    .map(([name = '', version]): Requirement => ({ kind: 'package', name, version }));
  if (!go) return modules;
  return [...modules, { kind: 'language', name: 'Go', version: go, isEstablished: isAtLeast(ESTABLISHED_GO, go) }];
}

function availability({ kind, name, version = '' }: Requirement, runner: TextFiles): Availability {
  if (kind === 'language') {
    const has = imageVersion(runner.get('Dockerfile'), /\bgolang:(\d+(?:\.\d+)+)/);
    if (!has) return { isThere: 'maybe' };
    // An image such as golang:1.26 has whichever patch was the newest.
    const isSameLine = version.startsWith(`${has}.`);
    return { isThere: isAtLeast(has, version) ? 'yes' : isSameLine ? 'maybe' : 'no', versions: [has] };
  }
  const modules = parseGoMod(runner.get(MODULES) ?? '').requires.map((line) => line.split(' '));
  const versions = modules.filter(([path]) => path === name).map(([, has = '']) => has);
  return { isThere: versions.includes(version) ? 'yes' : modules.length > 0 ? 'no' : 'maybe', versions };
}

export default {
  reads: /^(go\.mod|vendor\/modules\.txt|[^/]+\.go)$/,
  requirements,
  runnerFiles: ['Dockerfile', MODULES],
  availability,
} satisfies SiteCheck;
