import type { Context, Tool } from '../../src/adapter/index.ts';
import { isAtLeast } from '../../src/adapter/versions.ts';

const INSTALL = 'rustup update stable (rustup is at https://rustup.rs)';

/** Cargo's target folder, in `scratch`. */
export const TARGET = 'target';

// The first release whose cargo takes `--config`.
export const RUSTC: Tool = { name: 'rustc', minimum: '1.63', install: INSTALL };
export const RUSTDOC: Tool = { name: 'rustdoc', probe: false, install: INSTALL };
export const CARGO: Tool = { name: 'cargo', probe: false, install: INSTALL };
export const CLIPPY: Tool = { name: 'clippy', commands: ['clippy-driver'], install: 'rustup component add clippy' };
export const RUSTFMT: Tool = { name: 'rustfmt', install: 'rustup component add rustfmt', optional: true };
const LINKER: Tool = {
  name: 'cc',
  // On macOS it is a shim, which is there even if it cannot start a compiler.
  probe: process.platform === 'darwin' && ['--version'],
  install: 'sudo apt install gcc (on macOS: xcode-select --install)',
  optional: process.platform === 'win32',
};

export const RUST_TOOLS: Tool[] = [RUSTC, RUSTDOC, CARGO, LINKER];

export function cargoEnvironment(context: Context): Record<string, string> {
  return {
    RUSTC: context.tool(RUSTC.name)?.path ?? '',
    RUSTDOC: context.tool(RUSTDOC.name)?.path ?? '',
    // The site tests on a nightly compiler, which accepts `#![feature]`.
    RUSTC_BOOTSTRAP: '1',
    CARGO_TARGET_DIR: context.scratch.path(TARGET),
    // Neither changes a result, and a panic names its line all the same.
    CARGO_INCREMENTAL: '0',
    CARGO_PROFILE_DEV_DEBUG: '0',
    // One test at a time, so that a hang has a name.
    RUST_TEST_THREADS: '1',
  };
}

export function rustVersion(context: Context): string {
  return context.tool(RUSTC.name)?.version ?? '';
}

export function requireRust(context: Context, minimum: string, reason: string): void {
  if (!isAtLeast(rustVersion(context), minimum)) throw tooOld(context, `${reason} needs ${minimum} or later`);
}

export function tooOld(context: Context, reason: string): Error {
  const problem = `rustc ${rustVersion(context)} is too old: ${reason}.`;
  return context.cannotRun('toolchain_too_old', `${problem} Install it: ${INSTALL}`);
}
