import type { Context, Folder, Plan, Step } from '../../src/adapter/index.ts';
import { parseJsonLines } from '../shared/json-lines.ts';
import { orMissingPackage } from '../shared/missing-package.ts';
import { provideDependencies } from './dependencies.ts';
import { readPackages } from './manifest.ts';
import { CARGO, cargoEnvironment, rustVersion, tooOld } from './toolchain.ts';

const NEEDS_NEWER_RUST =
  /this version of Cargo is older than.*?edition|feature `edition\d+` is required|requires rustc [\d.]+/;

export interface CargoOptions {
  /** Optimise. By default, the exercise decides. */
  release?: boolean;
  allFeatures?: boolean;
  env?: Record<string, string>;
}

export interface BuildFailure {
  compileError: string;
}

/** Something that cargo built. */
export interface Artifact {
  manifest_path: string;
  target: { name: string; kind: string[]; src_path: string; doctest?: boolean };
  profile: { test: boolean };
  executable: string | null;
}

/** Makes the step for a cargo command. It is a `run` step, because build scripts and macros execute. */
export type Cargo = (title: string, args: string[]) => Step;

// By working copy. A later command comes after the student's code has run, and must cache nothing that it wrote.
const sourceFlagsByCopy = new WeakMap<Folder, string[]>();

/** Readies the working copy and its dependencies for cargo, offline. */
export function* prepareCargo(context: Context, options: CargoOptions = {}): Plan<Cargo | BuildFailure> {
  const { release = context.custom['test-in-release-mode'] !== undefined, allFeatures } = options;
  const buildFlags = [...(release ? ['--release'] : []), ...(allFeatures ? ['--all-features'] : [])];
  const sourceFlags =
    sourceFlagsByCopy.get(context.copy) ?? (yield* orMissingPackage(prepareCopy(context, buildFlags)));
  if ('compileError' in sourceFlags) return { compileError: withoutStandIns(sourceFlags.compileError) };
  sourceFlagsByCopy.set(context.copy, sourceFlags);
  return (title, [subcommand = '', ...args]) => ({
    kind: 'run',
    title,
    command: CARGO.name,
    args: [subcommand, '--offline', '--quiet', ...buildFlags, ...sourceFlags, ...args],
    env: { ...cargoEnvironment(context), ...options.env },
  });
}

function* prepareCopy(context: Context, buildFlags: string[]): Plan<string[]> {
  const { copy } = context;
  if (copy.list('.cargo').length > 0) context.warn("xr ignores the solution's .cargo folder.");
  copy.remove('.cargo');
  // It would pin versions that were never fetched.
  copy.remove('Cargo.lock');
  const standard = `[package]\nname = "${context.exercise}"\nversion = "0.0.0"\nedition = "2021"\n`;
  copy.write('Cargo.toml', copy.read('Cargo.toml') ?? standard);
  const { packages, usesRegistry } = readPackages(context);
  return usesRegistry ? yield* provideDependencies(context, packages, buildFlags) : [];
}

function withoutStandIns(message: string): string {
  return message.replace(/^.*xr_stand_in.*\n?/gm, '');
}

/** Runs a cargo command that builds, such as `['test', '--no-run']`, and returns the solution's own products. */
export function* cargoBuild(
  context: Context,
  [subcommand = '', ...args]: string[],
  options: CargoOptions = {},
): Plan<{ artifacts: Artifact[]; cargo: Cargo } | BuildFailure> {
  const cargo = yield* prepareCargo(context, options);
  if ('compileError' in cargo) return cargo;
  const step = cargo('Compiling', [subcommand, '--message-format=json-render-diagnostics', ...args]);
  const { ok, stdout, stderr } = yield { ...step, builds: true };
  if (!ok) return explainFailure(context, stderr);
  const artifacts = parseJsonLines<Artifact & { reason: string }>(stdout).filter(
    ({ reason, manifest_path }) => reason === 'compiler-artifact' && manifest_path === context.copy.path('Cargo.toml'),
  );
  return { artifacts, cargo };
}

function explainFailure(context: Context, stderr: string): BuildFailure {
  const needed = /^error\[|could not compile/m.test(stderr) ? undefined : NEEDS_NEWER_RUST.exec(stderr)?.[0];
  if (needed) throw tooOld(context, `cargo says "${needed}"`);
  if (/^error: (unexpected argument|Found argument|invalid value) '/.test(stderr)) {
    throw context.cannotRun('harness_failed', `cargo refused a flag of xr's. Run: xr doctor\n${stderr.trim()}`);
  }
  if (/^error\[E06(58|35)\]/m.test(stderr)) {
    const version = rustVersion(context);
    context.warn(`rustc ${version} calls a feature unstable or unknown. A newer release may accept it: rustup update`);
  }
  // Warnings would push the errors out of sight.
  const errors = stderr
    .replace(/^warning: (build failed|`.*generated \d+ warning).*\n|^error: could not compile .*\n/gm, '')
    .replace(/^warning\b.*\n(?:(?!error\b).+\n)*\n?/gm, '');
  return { compileError: errors.trim() || stderr };
}
