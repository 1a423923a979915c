import { ask } from '../../base/programs/ask.ts';
import { realPathIfExists } from '../../base/system/files.ts';
import type { NoSandbox, Policy, Sandbox } from './sandbox.ts';

const SANDBOX_EXEC = '/usr/bin/sandbox-exec';
const SYSTEM_READS = [
  ...['/usr', '/bin', '/sbin', '/System/Library', '/System/Cryptexes', '/System/Volumes/Preboot/Cryptexes'],
  ...['/Library/Apple', '/Library/Developer', '/Library/Frameworks', '/Library/Java', '/Library/Perl', '/Library/Ruby'],
  ...['/Applications/Xcode.app', '/private/var/db/timezone', '/private/var/db/dyld', '/private/var/select'],
  ...['/private/etc/ssl/openssl.cnf'],
];
const DEVICES =
  '(literal "/dev/null") (literal "/dev/zero") (literal "/dev/random") (literal "/dev/urandom") (subpath "/dev/fd")';

// Whatever is not allowed here is denied, which takes in the network, the terminal and the keychain.
const BASE_RULES = [
  '(version 1)',
  '(deny default)',
  '(allow process-fork process-exec sysctl-read ipc-posix-sem ipc-posix-shm file-read-metadata)',
  '(allow signal process-info* (target same-sandbox))',
  '(allow mach-lookup (global-name "com.apple.system.opendirectoryd.libinfo"))',
  '(allow file-read* (literal "/"))',
  `(allow file-read* file-write-data ${DEVICES})`,
];

/** Arguments for sandbox-exec. Paths travel as parameters, so none can change the profile's meaning. */
export function seatbeltOptions(policy: Policy): string[] {
  const parameters: string[] = [];
  const rule = (action: string, paths: string[]): string[] =>
    paths.map((path) => {
      const name = `PATH_${parameters.length}`;
      parameters.push(`${name}=${realPathIfExists(path) ?? path}`);
      return `(${action} (subpath (param "${name}")))`;
    });
  // The last rule that matches wins.
  const profile = [
    ...BASE_RULES,
    ...rule('allow file-read* file-map-executable', [...SYSTEM_READS, ...policy.reads]),
    ...rule('deny file-read*', policy.hides),
    ...rule('allow file-read* file-write* file-map-executable', policy.writes),
  ];
  return ['-p', profile.join('\n'), ...parameters.flatMap((parameter) => ['-D', parameter])];
}

/** Seatbelt, if a trial shows that it works here. */
export async function trySeatbelt(): Promise<Sandbox | NoSandbox> {
  const trial = await ask(SANDBOX_EXEC, [
    ...seatbeltOptions({ reads: [], writes: [], hides: [], temporaryBytes: 0 }),
    '/usr/bin/true',
  ]);
  if (!trial.ok)
    return { problem: `sandbox-exec cannot start (${trial.output.trim()}). Run xr outside any other sandbox` };
  return {
    name: 'seatbelt',
    confine: (launch, policy) => ({ ...launch, argv: [SANDBOX_EXEC, ...seatbeltOptions(policy), ...launch.argv] }),
    failedToStart: (result) => !result.ok && result.stderr.startsWith('sandbox-exec:'),
  };
}
