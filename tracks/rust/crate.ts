import type { Context, Plan, Step } from '../../src/adapter/index.ts';
import { buildDependencies, type Externs } from './dependencies.ts';
import { enabledFeatures, type Manifest, readManifest, tableOf } from './manifest.ts';
import { RUSTC } from './toolchain.ts';

const PROFILE_SETTINGS = ['opt-level', 'debug-assertions', 'overflow-checks'];

export interface CrateOptions {
  /** Optimise. By default, the exercise decides. */
  release?: boolean;
  allFeatures?: boolean;
}

/** All that is needed to compile the solution as cargo would, without the time that cargo takes. */
export interface Crate {
  manifest: Manifest;
  externs: Externs;
  /** For every file of the package. */
  flags: string[];
  featureFlags: string[];
  env: Record<string, string>;
}

export interface BuildFailure {
  compileError: string;
}

/** Reads the manifest, builds the dependencies and runs the build script. */
export function* prepareCrate(context: Context, options: CrateOptions = {}): Plan<Crate | BuildFailure> {
  const manifest = readManifest(context);
  if (typeof manifest === 'string') return { compileError: manifest };
  const { release = context.custom['test-in-release-mode'] === true, allFeatures } = options;
  const chosen = Object.keys(manifest.features).filter((name) => allFeatures || name === 'default');
  const features = enabledFeatures(manifest, chosen);
  const crate: Crate = {
    manifest,
    externs: yield* buildDependencies(context, manifest, features, release),
    flags: [`--edition=${manifest.edition}`, ...profileFlags(manifest, release)],
    featureFlags: features.map((name) => `--cfg=feature=${JSON.stringify(name)}`),
    env: {
      CARGO_MANIFEST_DIR: context.copy.path(),
      CARGO_PKG_NAME: manifest.name,
      CARGO_PKG_VERSION: manifest.version,
      CARGO_CRATE_NAME: manifest.crateName,
    },
  };
  return manifest.buildScript ? yield* withBuildScript(context, crate, manifest.buildScript, release) : crate;
}

function profileFlags({ profiles }: Manifest, release: boolean): string[] {
  const profile = release
    ? { 'opt-level': 3, ...tableOf(profiles.release) }
    : { 'debug-assertions': true, ...tableOf(profiles.dev), ...tableOf(profiles.test) };
  return Object.entries(profile)
    .filter(([name]) => PROFILE_SETTINGS.includes(name))
    .map(([name, value]) => `-C${name}=${typeof value === 'boolean' ? (value ? 'on' : 'off') : value}`);
}

/** A `run` step, because procedural macros execute while compiling. */
export function compilerStep(crate: Crate, source: string, args: string[]): Step {
  // A file's name must not be read as a flag, or as a file of flags.
  const path = source.replace(/^(?=[-@])/, './');
  return {
    kind: 'run',
    builds: true,
    title: 'Compiling',
    command: RUSTC.name,
    args: [path, ...crate.flags, ...args],
    env: crate.env,
  };
}

function* withBuildScript(
  context: Context,
  crate: Crate,
  script: string,
  release: boolean,
): Plan<Crate | BuildFailure> {
  const command = context.scratch.path('build-script.exe');
  const args = ['--crate-name=build_script_build', '-o', command, ...crate.featureFlags, ...crate.externs.buildScript];
  const build = yield compilerStep(crate, script, args);
  if (!build.ok) return { compileError: build.output };

  context.scratch.mkdir('out');
  const env: Record<string, string> = { ...crate.env, OUT_DIR: context.scratch.path('out') };
  const scriptEnv = { ...env, PROFILE: release ? 'release' : 'debug', RUSTC: context.tool(RUSTC.name)?.path ?? '' };
  const run = yield { kind: 'run', builds: true, title: 'Running the build script', command, args: [], env: scriptEnv };
  if (!run.ok) return { compileError: `The build script failed.\n${run.output}` };

  const flags = [...crate.flags];
  for (const [, instruction, value = ''] of run.stdout.matchAll(/^cargo::?rustc-(cfg|env)=([^\0\r\n]*)/gm)) {
    const [name = '', ...rest] = value.split('=');
    if (instruction === 'cfg') flags.push(`--cfg=${value}`);
    else env[name] = rest.join('=');
  }
  return { ...crate, flags, env };
}
