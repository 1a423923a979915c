import { posix } from 'node:path';
import { parse } from 'smol-toml';
import type { Context } from '../../src/adapter/index.ts';

export type TomlTable = Record<string, unknown>;

/** What fetching needs of one `Cargo.toml`. Outside the sandbox, no tool ever reads the file itself. */
export interface Package {
  isProcMacro: boolean;
  features: TomlTable;
  /** The dependency tables as a manifest holds them, with crates of the default registry and other stand-ins only. */
  dependencies: TomlTable;
}

export interface Packages {
  /** The solution's package, then those in its folder that it depends on. The Nth is `standInName(N)`. */
  packages: Package[];
  usesRegistry: boolean;
}

export const DEPENDENCY_TABLES = ['dependencies', 'dev-dependencies', 'build-dependencies'];
const FEATURE_KEYS = ['features', 'default-features', 'default_features', 'optional'];
export const OTHER_SOURCES = ['git', 'registry', 'registry-index'];

export function standInName(index: number): string {
  return `xr_stand_in_${index}`;
}

/** Empty if it is absent or not TOML, which cargo will say in its own words. */
export function readManifest({ copy }: Context, folder = '.'): TomlTable {
  try {
    return parse(copy.read(`${folder}/Cargo.toml`) ?? '');
  } catch {
    return {};
  }
}

export function readPackages(context: Context): Packages {
  const workspace = tableOf(readManifest(context).workspace);
  const folders = [...new Set(['.', ...membersOf(context, workspace)])];
  let usesRegistry = false;

  function dependency(folder: string, name: string, written: unknown): TomlTable {
    const own = detailsOf(written);
    const inherited = own.workspace ? detailsOf(tableOf(workspace.dependencies)[name]) : {};
    const details = { ...inherited, ...own };
    refuseOtherSources(context, name, details);
    const wishes = { ...pick(details, FEATURE_KEYS), features: [inherited.features ?? [], own.features ?? []].flat() };
    if (typeof details.path !== 'string') {
      usesRegistry = true;
      return { ...wishes, ...pick(details, ['version', 'package']) };
    }
    const target = posix.join(own.workspace ? '.' : folder, details.path, '.').replace(/\/$/, '');
    if (!folders.includes(target)) folders.push(target);
    const standIn = standInName(folders.indexOf(target));
    return { ...wishes, package: standIn, path: `../${standIn}` };
  }

  function dependencyTables(folder: string, parent: TomlTable): TomlTable {
    const tables = DEPENDENCY_TABLES.map((kind) => [
      kind,
      mapValues(parent[kind] ?? parent[kind.replace('-', '_')], (spec, name) => dependency(folder, name, spec)),
    ]);
    return Object.fromEntries(tables);
  }

  const packages: Package[] = [];
  // The list grows as path dependencies turn up.
  for (const folder of folders) {
    const manifest = readManifest(context, folder);
    const library = tableOf(manifest.lib);
    const target = mapValues(manifest.target, (tables) => dependencyTables(folder, tableOf(tables)));
    packages.push({
      isProcMacro: (library['proc-macro'] ?? library.proc_macro) === true,
      features: tableOf(manifest.features),
      dependencies: { ...dependencyTables(folder, manifest), target },
    });
  }
  return { packages, usesRegistry };
}

function membersOf({ copy }: Context, { members }: TomlTable): string[] {
  const starts = (Array.isArray(members) ? members : []).map((member) => posix.join(`${member}/`).replace(/\*.*/, ''));
  return copy
    .list()
    .filter((path) => path.endsWith('/Cargo.toml') && starts.some((start) => path.startsWith(start)))
    .map(posix.dirname);
}

function refuseOtherSources(context: Context, name: string, details: TomlTable): void {
  const source = OTHER_SOURCES.find((key) => key in details);
  if (!source) return;
  const problem = `Cargo.toml has a ${source} dependency, ${name}, and xr fetches crates only from your default registry.`;
  throw context.cannotRun('unsupported', `${problem} Change it to a published version, then test the folder again.`);
}

export function detailsOf(spec: unknown): TomlTable {
  return typeof spec === 'string' ? { version: spec } : tableOf(spec);
}

export function tableOf(value: unknown): TomlTable {
  return typeof value === 'object' && value !== null ? (value as TomlTable) : {};
}

function pick(table: TomlTable, keys: string[]): TomlTable {
  return Object.fromEntries(Object.entries(table).filter(([key]) => keys.includes(key)));
}

function mapValues(table: unknown, change: (value: unknown, key: string) => TomlTable): TomlTable {
  return Object.fromEntries(Object.entries(tableOf(table)).map(([key, value]) => [key, change(value, key)]));
}
