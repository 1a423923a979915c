import type { Context, Tool } from '../../src/adapter/index.ts';
import { isAtLeast } from '../../src/adapter/versions.ts';

const INSTALL = 'rustup update stable (rustup is at https://rustup.rs)';

// The first release whose cargo takes `--config`.
export const RUSTC: Tool = { name: 'rustc', minimum: '1.63', install: INSTALL };
export const RUSTDOC: Tool = { name: 'rustdoc', probe: false, install: INSTALL };
export const CARGO: Tool = { name: 'cargo', probe: false, install: INSTALL };
export const CLIPPY: Tool = { name: 'clippy', commands: ['clippy-driver'], install: 'rustup component add clippy' };
const LINKER: Tool = {
  name: 'cc',
  probe: false,
  install: 'sudo apt install gcc (on macOS: xcode-select --install)',
  optional: process.platform === 'win32',
};

export const RUST_TOOLS: Tool[] = [RUSTC, RUSTDOC, CARGO, LINKER];

export function rustVersion(context: Context): string {
  return context.tool(RUSTC.name)?.version ?? '';
}

export function requireRust(context: Context, minimum: string, reason: string): void {
  if (isAtLeast(rustVersion(context), minimum)) return;
  const problem = `rustc ${rustVersion(context)} is too old: ${reason} needs ${minimum} or later.`;
  throw context.cannotRun('toolchain_too_old', `${problem} Install it: ${INSTALL}`);
}
