import { lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ask } from '../../base/programs/ask.ts';
import type { NoSandbox, Policy, Sandbox } from './sandbox.ts';
import { type Mac, SHARED_TMP, seatbeltOptions } from './seatbelt-profile.ts';

const SANDBOX_EXEC = '/usr/bin/sandbox-exec';
// A compiled profile has a size limit.
const MAX_HIDDEN_IN_TMP = 200;
const NOTHING: Policy = { reads: [], writes: [], hides: [], temporaryBytes: 0 };
/** What the loader and Apple's compiler shims say when they cannot get at a toolchain. */
const TOOLCHAIN_STOPPED =
  /^(= note: )?(xcrun: error|xcode-select: (error|Failed)|You have not agreed to the Xcode)|\((file system sandbox blocked \w+\(\)|blocked by sandbox)\)/;

/** Seatbelt, if a trial shows that it works here. */
export async function trySeatbelt(): Promise<Sandbox | NoSandbox> {
  const [developer, sockets] = await Promise.all([
    ask('/usr/bin/xcode-select', ['--print-path']),
    ask('/usr/sbin/netstat', ['-an', '-p', 'tcp']),
  ]);
  const developerFolder = developer.ok ? developer.stdout.trim().replace(/\/Contents\/Developer\/?$/, '') : undefined;
  const portsInUse = listeningPorts(sockets.stdout);
  const mac = (): Mac => ({ developerFolder, portsInUse, hiddenInTmp: entriesToHide(SHARED_TMP) });
  const trial = await ask(SANDBOX_EXEC, [...seatbeltOptions(NOTHING, mac()), '/usr/bin/true']);
  if (!trial.ok)
    return { problem: `sandbox-exec cannot start (${trial.output.trim()}). Run xr outside any other sandbox` };
  return {
    name: 'seatbelt',
    confine: (launch, policy) => ({
      ...launch,
      argv: [SANDBOX_EXEC, ...seatbeltOptions(policy, mac()), ...launch.argv],
      // Clang and Swift would keep their modules in the mentor's own cache folder.
      env: { CLANG_MODULE_CACHE_PATH: launch.env.TMPDIR, ...launch.env },
    }),
    failedToStart: (result) =>
      !result.ok && (result.stderr.startsWith('sandbox-exec:') || stopsToolchain(result.output)),
  };
}

export function stopsToolchain(output: string): boolean {
  return output.split('\n').some((line) => TOOLCHAIN_STOPPED.test(line.trim()));
}

/** The ports on which the mentor's own programs listen, or undefined if netstat did not say. */
export function listeningPorts(netstat: string): number[] | undefined {
  if (!netstat.includes('Active Internet connections')) return undefined;
  const rows = netstat.matchAll(/^tcp\S* +\d+ +\d+ +\S+\.(\d+) +\S+ +LISTEN\b/gm);
  return [...new Set([...rows].map(([, port]) => Number(port)))];
}

/** All but what an earlier run may have left and want again: files that anyone can read, and folders open to all. */
export function entriesToHide(dir: string): string[] | undefined {
  try {
    const hidden = readdirSync(dir)
      .map((name) => join(dir, name))
      .filter((path) => {
        const stat = lstatSync(path, { throwIfNoEntry: false });
        // A link is judged by where it leads.
        return stat && !stat.isSymbolicLink() && !(stat.mode & (stat.isFile() ? 0o004 : 0o002));
      });
    return hidden.length <= MAX_HIDDEN_IN_TMP ? hidden : undefined;
  } catch {
    return undefined;
  }
}
