import { constants, cpSync, lstatSync } from 'node:fs';
import { stringify } from 'smol-toml';
import type { Context, Folder, Plan } from '../../src/adapter/index.ts';
import { isAtLeast } from '../../src/adapter/versions.ts';
import { fetchPackages } from '../shared/missing-package.ts';
import { type Package, standInName } from './manifest.ts';
import { CARGO, cargoEnvironment, RUSTC, rustVersion, TARGET } from './toolchain.ts';

const NO_SUCH_CRATE = /failed to select a version|no matching package|failed to (load|parse) manifest/;

/**
 * Puts the compiled dependencies into this run's target folder, and returns the flags that tell cargo where their
 * sources are. They are built once, for empty stand-ins, and before anything of the student's has run. Each run gets
 * its own copy, so that the cache stays read-only and cargo is free to rebuild whatever does not suit the solution.
 */
export function* provideDependencies(context: Context, packages: Package[], buildFlags: string[]): Plan<string[]> {
  const files = standIns(context, packages);
  const sources = yield* fetchCrates(context, files);
  const sourceFlags = [
    ...['--config', 'source.crates-io.replace-with="vendored"'],
    ...['--config', `source.vendored.directory=${JSON.stringify(sources.path('vendor'))}`],
  ];
  const key = [sources.path(), buildFlags, context.tool(RUSTC.name)?.path];
  const built = yield* context.cached('target', key, function* (folder) {
    const manifest = sources.path(standInName(0), 'Cargo.toml');
    // A `run` step, since build scripts and macros execute.
    yield {
      kind: 'run',
      builds: true,
      title: 'Compiling the dependencies',
      command: CARGO.name,
      args: ['test', '--no-run', '--offline', `--manifest-path=${manifest}`, ...buildFlags, ...sourceFlags],
      cwd: context.scratch.path(),
      env: cargoEnvironment(context),
    };
    copyProducts(context.scratch.path(TARGET), folder.path(TARGET));
  });
  if (!context.scratch.exists(TARGET)) copyProducts(built.path(TARGET), context.scratch.path(TARGET));
  return sourceFlags;
}

function standIns(context: Context, packages: Package[]): Record<string, string> {
  // Resolver 3 prefers versions that the installed compiler can build.
  const resolver = isAtLeast(rustVersion(context), '1.84') ? '3' : '2';
  const members = packages.map((_, index) => standInName(index));
  const files: Record<string, string> = { 'Cargo.toml': stringify({ workspace: { resolver, members } }) };
  for (const [index, { isProcMacro, features, dependencies }] of packages.entries()) {
    const name = standInName(index);
    files[`${name}/src/lib.rs`] = '';
    files[`${name}/build.rs`] = 'fn main() {}';
    files[`${name}/Cargo.toml`] = stringify({
      package: { name, version: '0.0.0', edition: '2021' },
      lib: { 'proc-macro': isProcMacro },
      features,
      ...dependencies,
    });
  }
  return files;
}

function fetchCrates(context: Context, files: Record<string, string>): Plan<Folder> {
  return context.cached('sources', [files, rustVersion(context)], function* (folder) {
    for (const [path, text] of Object.entries(files)) folder.write(path, text);
    folder.mkdir('vendor');
    const step = {
      title: 'Fetching crates',
      command: CARGO.name,
      args: ['vendor', '--respect-source-config', '--versioned-dirs'],
      cwd: folder.path(),
      env: { RUSTC: context.tool(RUSTC.name)?.path ?? '' },
    };
    yield* fetchPackages(context, step, { manifest: 'Cargo.toml', sign: NO_SUCH_CRATE, failsOnSite: true });
  });
}

/** Cargo tells by their times that they are fresh. A link that a crate's build script left is never followed. */
function copyProducts(from: string, to: string): void {
  const filter = (path: string): boolean => {
    const stat = lstatSync(path);
    return (stat.isFile() || stat.isDirectory()) && !/xr_stand_in_\d+-\w+(\.\w+)?$/.test(path);
  };
  cpSync(from, to, { recursive: true, preserveTimestamps: true, mode: constants.COPYFILE_FICLONE, filter });
}
