// Compared with the profiles of Nix, OpenAI's Codex and Anthropic's sandbox-runtime. That last library needs Node 22.
import { realPathIfExists } from '../../base/system/files.ts';
import type { Policy } from './sandbox.ts';

/** Seatbelt cannot give a run a /tmp or a loopback of its own, so it gets the Mac's, less what is in use there. */
export interface Mac {
  /** Xcode or its command line tools, to which /usr/bin/cc and the like pass on. */
  developerFolder?: string;
  /** Undefined if unknown, and then there is no loopback. */
  portsInUse?: number[];
  /** Undefined if unknown, and then there is no /tmp. */
  hiddenInTmp?: string[];
}

export const SHARED_TMP = '/private/tmp';

const SYSTEM_READS = [
  ...['/usr', '/bin', '/sbin', '/System/Library', '/System/Cryptexes', '/System/Volumes/Preboot/Cryptexes'],
  ...['/Library/Apple', '/Library/Developer', '/Library/Frameworks', '/Library/Java', '/Library/Perl', '/Library/Ruby'],
  ...['/private/var/db/timezone', '/private/var/db/dyld', '/private/var/db/oah', '/private/var/select'],
  ...['/private/etc/ssl/openssl.cnf', '/private/etc/passwd', '/private/etc/group'],
  // Apple's shims start no compiler unless they can read that its licence was accepted.
  ...['/Library/Preferences/com.apple.dt.Xcode.plist', '/Library/Preferences/.GlobalPreferences.plist'],
];
// Homebrew keeps the data of databases and other services here.
const SERVICE_DATA = ['/opt/homebrew/var', '/usr/local/var'];
const DEVICES = ['null', 'zero', 'random', 'urandom', 'dtracehelper', 'autofs_nowait'].map((name) => `/dev/${name}`);
// Not the list of processes, nor kern.procargs2, which holds another process's arguments and environment.
const SYSCTL_PREFIXES = ['hw.', 'machdep.', 'kern.os', 'kern.max', 'kern.tcsm_', 'kern.proc.pid.', 'sysctl.'];
const SYSCTLS = [
  ...['kern.argmax', 'kern.boottime', 'kern.hostname', 'kern.ngroups', 'kern.secure_kernel', 'kern.usrstack64'],
  ...['kern.version', 'kern.ipc.somaxconn', 'security.mac.lockdown_mode_state', 'vm.loadavg', 'vm.swapusage'],
];

const filters = (kind: string, values: string[]): string => values.map((value) => `(${kind} "${value}")`).join(' ');

// Whatever is not allowed here is denied, which takes in the network, the terminal and the keychain.
const BASE_RULES = [
  '(version 1)',
  '(deny default)',
  '(allow process-fork process-exec ipc-posix-sem ipc-posix-shm file-read-metadata)',
  '(deny process-info*)',
  '(allow signal process-info* (target same-sandbox))',
  `(allow sysctl-read ${filters('sysctl-name-prefix', SYSCTL_PREFIXES)} ${filters('sysctl-name', SYSCTLS)})`,
  // Java and V8 ask about the processor in a way that counts as writing.
  `(allow sysctl-write ${filters('sysctl-name', ['kern.grade_cputype', 'kern.tcsm_enable'])})`,
  '(allow iokit-open (iokit-registry-entry-class "RootDomainUserClient"))',
  '(allow mach-lookup (global-name "com.apple.system.opendirectoryd.libinfo"))',
  '(allow file-read* (literal "/") (literal "/private/var/db/xcode_select_link"))',
  `(allow file-read* file-write-data file-ioctl ${filters('literal', DEVICES)} (subpath "/dev/fd"))`,
  // xcrun's cache says where the mentor's own compilers are, so a run must not write to it.
  '(allow file-read* (regex #"^/private/var/folders/[^/]+/[^/]+/T/xcrun_db$"))',
];

/** Arguments for sandbox-exec. Paths travel as parameters, so none can change the profile's meaning. */
export function seatbeltOptions(policy: Policy, { developerFolder, portsInUse, hiddenInTmp }: Mac): string[] {
  const parameters: string[] = [];
  const rule = (action: string, paths: string[]): string[] =>
    paths.map((path) => {
      const name = `PATH_${parameters.length}`;
      parameters.push(`${name}=${realPathIfExists(path) ?? path}`);
      return `(${action} (subpath (param "${name}")))`;
    });
  const reads = [...SYSTEM_READS, ...(developerFolder ? [developerFolder] : []), ...policy.reads];
  // The last rule that matches wins, but one that names an operation in full beats one with a star.
  const profile = [
    ...BASE_RULES,
    ...(portsInUse ? loopbackRules(portsInUse) : []),
    ...rule('allow file-read* file-write*', hiddenInTmp ? [SHARED_TMP] : []),
    ...rule('deny file-read* file-write*', hiddenInTmp ?? []),
    ...rule('allow file-read* file-map-executable', reads),
    ...rule('deny file-read*', [...SERVICE_DATA, ...policy.hides]),
    ...rule('allow file-read* file-write* file-map-executable', policy.writes),
  ];
  return ['-p', profile.join('\n'), ...parameters.flatMap((parameter) => ['-D', parameter])];
}

function loopbackRules(portsInUse: number[]): string[] {
  return [
    '(allow file-read* (literal "/private/etc/hosts"))',
    '(allow network-bind network-inbound (local tcp "localhost:*"))',
    '(allow network-outbound (remote tcp "localhost:*"))',
    ...portsInUse.map((port) => `(deny network-outbound (remote tcp "localhost:${port}"))`),
  ];
}
