import { lstatSync, readlinkSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ask } from '../../base/programs/ask.ts';
import { locate } from '../../base/programs/locate.ts';
import { realPathIfExists } from '../../base/system/files.ts';
import { packageRoot } from '../../base/system/paths.ts';
import { rememberProbe } from '../toolchain/probe-cache.ts';
import type { NoSandbox, Policy, Sandbox } from './sandbox.ts';

const SYSTEM_FOLDERS = ['/usr', '/bin', '/sbin', '/lib', '/lib32', '/lib64'];
// /etc also holds keys and passwords, so only what programs need in order to start is shown.
const SYSTEM_FILES = [
  ...['alternatives', 'ld.so.cache', 'ld.so.conf', 'ld.so.conf.d', 'os-release'].map((name) => `/etc/${name}`),
  ...['/etc/passwd', '/etc/group', '/etc/nsswitch.conf', '/sys/devices/system/cpu'],
];
// Some tests talk to a server of their own on localhost. The real file would name the mentor's other machines.
const HOSTS = join(packageRoot, 'src/run/sandbox/hosts');
// Settings that decide whether user namespaces are allowed.
const KERNEL_SWITCHES = ['/etc/sysctl.conf', '/etc/sysctl.d', '/etc/apparmor.d'];

interface Features {
  sizedTmpfs: boolean;
  disableUserNamespaces: boolean;
}

/** Bubblewrap, if a trial shows that it works here. */
export async function tryBubblewrap(): Promise<Sandbox | NoSandbox> {
  const bwrap = locate('bwrap');
  if (!bwrap)
    return { problem: 'bubblewrap is not installed. Install it: sudo apt install bubblewrap (or dnf, pacman)' };
  let refusal = '';
  const features = await rememberProbe<Features>(['bubblewrap', bwrap, process.getuid?.()], async () => {
    const help = (await ask(bwrap, ['--help'])).output;
    const answer = { sizedTmpfs: help.includes('--size'), disableUserNamespaces: help.includes('--disable-userns') };
    const nothing: Policy = { reads: [], writes: [], hides: [], temporaryBytes: 1 << 20 };
    const trial = await ask(bwrap, [...bubblewrapOptions(nothing, answer), '/bin/sh', '-c', ':']);
    refusal = trial.output.trim().split('\n')[0] ?? '';
    return trial.ok ? { answer, dependsOn: [bwrap, ...KERNEL_SWITCHES] } : undefined;
  });
  if (!features) {
    return {
      problem: `bubblewrap cannot start (${refusal}). Allow it user namespaces: see "No sandbox" in docs/security.md`,
    };
  }
  return {
    name: 'bubblewrap',
    confine: (launch, policy) => ({
      ...launch,
      argv: [
        bwrap,
        ...bubblewrapOptions(policy, features),
        '--json-status-fd',
        '3',
        '--chdir',
        launch.cwd,
        '--',
        ...launch.argv,
      ],
      cwd: '/',
      env: { ...launch.env, TMPDIR: '/tmp' },
      contained: true,
    }),
    // Bubblewrap reports an exit code only if it got as far as starting the command.
    failedToStart: (result) => !result.limit && !result.status.includes('"exit-code"'),
  };
}

function bubblewrapOptions(policy: Policy, features: Features): string[] {
  return [
    ...['--unshare-all', '--unshare-user', '--die-with-parent', '--new-session', '--cap-drop', 'ALL'],
    ...(features.disableUserNamespaces ? ['--disable-userns'] : []),
    ...SYSTEM_FOLDERS.flatMap(systemFolder),
    ...['--proc', '/proc', '--dev', '/dev'],
    ...['/tmp', '/dev/shm'].flatMap((path) => [
      ...(features.sizedTmpfs ? ['--size', String(policy.temporaryBytes)] : []),
      '--tmpfs',
      path,
    ]),
    ...SYSTEM_FILES.flatMap((path) => ['--ro-bind-try', path, path]),
    ...policy.reads.flatMap(readOnly),
    ...['--ro-bind', HOSTS, '/etc/hosts'],
    ...policy.hides.flatMap((path) =>
      statSync(path).isDirectory() ? ['--tmpfs', path, '--remount-ro', path] : ['--ro-bind', '/dev/null', path],
    ),
    ...policy.writes.flatMap((path) => ['--bind', path, path]),
    // Both are memory without a size limit. A mentor who is root must not lend a run the kernel's settings either.
    ...['--remount-ro', '/dev', '--remount-ro', '/', '--remount-ro', '/proc'],
  ];
}

// A link to a script stays a link, as in ~/.local/bin, since the script looks for its libraries where it really lies.
function readOnly(path: string): string[] {
  const real = realPathIfExists(path);
  const isLinkToFile = real && lstatSync(path).isSymbolicLink() && statSync(real).isFile();
  return isLinkToFile && !path.startsWith('/etc/') ? ['--symlink', real, path] : ['--ro-bind-try', path, path];
}

function systemFolder(path: string): string[] {
  const stat = lstatSync(path, { throwIfNoEntry: false });
  if (!stat) return [];
  return stat.isSymbolicLink() ? ['--symlink', readlinkSync(path), path] : ['--ro-bind', path, path];
}
