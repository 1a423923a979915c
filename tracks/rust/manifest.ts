import { parse } from 'smol-toml';
import type { Context } from '../../src/adapter/index.ts';
import { requireRust } from './toolchain.ts';

export type Table = Record<string, unknown>;

/** What xr takes from the student's `Cargo.toml`. No tool ever reads the file itself. */
export interface Manifest {
  name: string;
  version: string;
  edition: string;
  crateName: string;
  libraryPath: string;
  buildScript?: string;
  hasDocTests: boolean;
  features: Record<string, string[]>;
  /** The dependency tables, as they stand in a manifest, with nothing but crates of the default registry. */
  dependencies: Table;
  /** `[lints]` as compiler flags. */
  lintFlags: string[];
  profiles: Table;
}

const DEPENDENCY_TABLES = ['dependencies', 'dev-dependencies', 'build-dependencies'];
const REGISTRY_KEYS = ['version', 'features', 'default-features', 'default_features', 'optional', 'package'];
const OTHER_SOURCES = ['path', 'git', 'registry', 'registry-index', 'workspace'];

/** The manifest, or what is wrong with it. */
export function readManifest(context: Context): Manifest | string {
  let toml: Table;
  try {
    toml = parse(context.copy.read('Cargo.toml') ?? '[package]\nedition = "2021"');
  } catch (error) {
    return `Cargo.toml: ${(error as Error).message}`;
  }
  const about = tableOf(toml.package);
  const library = tableOf(toml.lib);
  const name = textOf(about.name) ?? context.exercise;
  const edition = textOf(about.edition) ?? '2015';
  if (edition === '2024') requireRust(context, '1.85', 'edition 2024');
  requireRust(context, textOf(about['rust-version']) ?? '1', "this solution's rust-version");
  if (toml.patch || toml.replace) context.warn('xr ignores [patch] and [replace] in Cargo.toml.');

  const hasBuildScript = about.build !== false && context.copy.exists('build.rs');
  const targets = mapValues(tableOf(toml.target), (target) => dependencyTables(context, tableOf(target)));
  return {
    name,
    version: textOf(about.version) ?? '0.0.0',
    edition,
    crateName: (textOf(library.name) ?? name).replaceAll('-', '_'),
    libraryPath: textOf(library.path) ?? 'src/lib.rs',
    buildScript: textOf(about.build) ?? (hasBuildScript ? 'build.rs' : undefined),
    hasDocTests: library.doctest !== false,
    features: mapValues(tableOf(toml.features), (list) => (Array.isArray(list) ? list.map(String) : [])),
    dependencies: withoutEmpty({ ...dependencyTables(context, toml), target: withoutEmpty(targets) }),
    lintFlags: lintFlags(tableOf(toml.lints)),
    profiles: tableOf(toml.profile),
  };
}

function dependencyTables(context: Context, parent: Table): Table {
  const tables = DEPENDENCY_TABLES.map((kind) => {
    const crates = Object.entries(tableOf(parent[kind] ?? parent[kind.replace('-', '_')]));
    return [kind, Object.fromEntries(crates.map(([name, spec]) => [name, registryCrate(context, name, spec)]))];
  });
  return withoutEmpty(Object.fromEntries(tables));
}

function registryCrate(context: Context, name: string, spec: unknown): Table {
  const details = typeof spec === 'string' ? { version: spec } : tableOf(spec);
  const source = OTHER_SOURCES.find((key) => key in details);
  if (source) {
    const problem = `Cargo.toml has a ${source} dependency, ${name}, and xr fetches crates only from your default registry.`;
    throw context.cannotRun('unsupported', `${problem} Change it to a published version, then test the folder again.`);
  }
  return Object.fromEntries(Object.entries(details).filter(([key]) => REGISTRY_KEYS.includes(key)));
}

function lintFlags(tools: Table): string[] {
  const lints = Object.entries(tools).flatMap(([tool, table]) =>
    Object.entries(tableOf(table)).map(([name, setting]) => ({
      name: tool === 'rust' ? name : `${tool}::${name}`,
      level: textOf(setting) ?? textOf(tableOf(setting).level) ?? '',
      priority: Number(tableOf(setting).priority ?? 0),
    })),
  );
  return lints
    .filter(({ level }) => ['allow', 'warn', 'deny', 'forbid'].includes(level))
    .sort((a, b) => a.priority - b.priority)
    .map(({ level, name }) => `--${level}=${name}`);
}

/** The features that `chosen` switches on, directly or through others. */
export function enabledFeatures({ features }: Manifest, chosen: string[]): string[] {
  const enabled = new Set(chosen);
  for (const feature of enabled) {
    const implied = Object.hasOwn(features, feature) ? (features[feature] ?? []) : [];
    for (const entry of implied) if (!/^dep:|\?/.test(entry)) enabled.add(entry.replace(/\/.*/, ''));
  }
  return [...enabled];
}

export function tableOf(value: unknown): Table {
  return typeof value === 'object' && value !== null ? (value as Table) : {};
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

function mapValues<Value>(table: Table, change: (value: unknown) => Value): Record<string, Value> {
  return Object.fromEntries(Object.entries(table).map(([key, value]) => [key, change(value)]));
}

function withoutEmpty(tables: Table): Table {
  return Object.fromEntries(Object.entries(tables).filter(([, table]) => Object.keys(tableOf(table)).length > 0));
}
