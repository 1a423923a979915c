import intersects from 'semver/ranges/intersects.js';
import validRange from 'semver/ranges/valid.js';
import { parse } from 'smol-toml';
import type { Availability, Requirement, SiteCheck, TextFiles } from '../../src/adapter/index.ts';
import { isAtLeast } from '../../src/adapter/versions.ts';
import { imageVersion } from '../shared/docker-image.ts';
import { DEPENDENCY_TABLES, detailsOf, OTHER_SOURCES, type TomlTable, tableOf } from './manifest.ts';

// The site builds offline, from a registry that is made of these crates and all that they depend on.
const REGISTRY = 'local-registry/Cargo.lock';
const ESTABLISHED_RUST = '1.85';
const ELSEWHERE = 'from outside crates.io';

function parseToml(text = ''): TomlTable {
  try {
    return parse(text);
  } catch {
    // Cargo will say so in its own words.
    return {};
  }
}

function requirements(solution: TextFiles): Requirement[] {
  const manifest = parseToml(solution.get('Cargo.toml'));
  const inherited = tableOf(tableOf(manifest.workspace).dependencies);
  // Cargo resolves every dependency, even one that is optional or for another platform.
  const parents = [manifest, ...Object.values(tableOf(manifest.target)).map(tableOf)];
  const tables = parents.flatMap((parent) =>
    DEPENDENCY_TABLES.map((kind) => parent[kind] ?? parent[kind.replace('-', '_')]),
  );
  const crates = tables
    .flatMap((table) => Object.entries(tableOf(table)))
    .flatMap(([key, written]): Requirement[] => {
      const details = detailsOf(detailsOf(written).workspace ? inherited[key] : written);
      // A patch may put a folder of the student's in a crate's place.
      if ('path' in details || 'patch' in manifest) return [];
      const version = OTHER_SOURCES.some((source) => source in details) ? ELSEWHERE : String(details.version ?? '*');
      return [{ kind: 'package', name: String(details.package ?? key), version }];
    });
  const version = tableOf(manifest.package)['rust-version'];
  if (typeof version !== 'string' || !/^\d+(\.\d+)*$/.test(version)) return crates;
  return [...crates, { kind: 'language', name: 'Rust', version, isEstablished: isAtLeast(ESTABLISHED_RUST, version) }];
}

function availability({ kind, name, version = '*' }: Requirement, runner: TextFiles): Availability {
  if (kind === 'language') {
    // The tests run on a nightly compiler that is named only by a digest. The runner's own compiler is of about its age.
    const stable = imageVersion(runner.get('Dockerfile'), /\brust:(\d+\.\d+)/);
    return {
      isThere: stable && isAtLeast(stable, version.split('.', 2).join('.')) ? 'yes' : 'maybe',
      versions: stable ? [stable] : [],
    };
  }
  const locked = [parseToml(runner.get(REGISTRY)).package ?? []].flat().map(tableOf);
  if (version === ELSEWHERE) return { isThere: 'no' };
  const range = asRange(version);
  if (locked.length === 0 || !range) return { isThere: 'maybe' };
  const versions = locked.filter((crate) => crate.name === name).map((crate) => String(crate.version));
  if (versions.some((has) => intersects(range, has))) return { isThere: 'yes' };
  // The image is built with the newest compatible versions, and those may have moved on to newer dependencies too.
  const needs = locked.flatMap(({ source, dependencies }) => (source ? [dependencies ?? []].flat() : []));
  const isIndirect = needs.some((need) => String(need).split(' ')[0] === name);
  const mayHave = versions.some((has) => intersects(range, `${isIndirect ? '>=' : '^'}${has}`));
  return { isThere: mayHave ? 'maybe' : 'no', versions };
}

/** Cargo's requirement as npm spells it: a bare version means a caret, and commas separate the parts. */
function asRange(requirement: string): string | null {
  return validRange(
    requirement
      .split(',')
      .map((part) => part.trim().replace(/^(?=\d[^*]*$)/, '^'))
      .join(' '),
  );
}

export default {
  reads: /^Cargo\.toml$/,
  requirements,
  runnerFiles: ['Dockerfile', REGISTRY],
  availability,
} satisfies SiteCheck;
