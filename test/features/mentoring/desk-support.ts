import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';
import { inTerminal } from '../../support/terminal.ts';
import { writeFiles, XR } from '../../support/xr.ts';

export const NARROW = { columns: 80, rows: 24 };
export const WIDE = { columns: 160, rows: 50 };
export const eventually = (condition) => vi.waitUntil(condition, { timeout: 90_000 });

/** A terminal in which `press` types keys and then waits until the screen shows something. */
export async function drive(setup, argv, options) {
  const terminal = await inTerminal(setup, argv, options);
  async function press(keys, awaited) {
    await terminal.press(...keys.split(' '));
    return awaited && terminal.waitFor(awaited);
  }
  /** Until the draft is there, the footer does not offer to pick. */
  const ready = (handle) => terminal.waitFor(new RegExp(`^${handle} .*  p pick`, 'ms'));
  return { ...terminal, press, ready };
}

export const openDesk = (setup, args = [], options = {}) =>
  drive(setup, [process.execPath, XR, 'next', ...args], options);

/** The path of a shell script. */
export function program({ home }, name, script) {
  writeFiles(home, { [name]: `#!/bin/sh\n${script}\n` });
  chmodSync(join(home, name), 0o755);
  return join(home, name);
}

/** Holds back the stand-in's answers to matching requests until `open` is called. */
export function gate(pattern) {
  const held = {};
  const opened = new Promise((resolve) => {
    held.open = resolve;
  });
  held.intercept = async ({ url }) => void (pattern.test(url) && (await opened));
  return held;
}
