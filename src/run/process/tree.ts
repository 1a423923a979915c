import { readdirSync, readFileSync } from 'node:fs';
import { execaSync } from 'execa';
import { windowsProgram } from '../../base/system/windows.ts';
import { startJob } from './windows-job.ts';

/** Set in a step's environment, so that a process which left its parent and its group is still recognised. */
export const MARK_VARIABLE = 'XR_STEP';
const KILL_ROUNDS = 200;

export interface Member {
  pid: number;
  parent: number;
  group: number;
  residentBytes: number;
}

/** The processes that a step started. */
export interface ProcessTree {
  members(): Pick<Member, 'pid' | 'residentBytes'>[];
  /** Ends them all. Call it once. */
  kill(hasRootEnded: boolean): void;
}

export function processTree(root: number, mark?: string): ProcessTree {
  return process.platform === 'win32' ? windowsTree(root) : posixTree(root, mark);
}

function windowsTree(root: number): ProcessTree {
  let job = startJob(root);
  return {
    members: () => job?.pids().map((pid) => ({ pid, residentBytes: job?.residentBytes(pid) ?? 0 })) ?? [],
    kill(hasRootEnded) {
      if (job) {
        job.terminate();
        // Until a process is gone, its files cannot be removed.
        for (let round = 0; round < KILL_ROUNDS && job.pids().length > 0; round++) pause();
        job.close();
        job = undefined;
      } else if (!hasRootEnded) {
        // The id of a process that has ended may be another's by now.
        execaSync(windowsProgram('taskkill.exe'), ['/pid', String(root), '/t', '/f'], { reject: false });
      }
    },
  };
}

/** The root's process group, those that carry its mark, and their descendants. */
function posixTree(root: number, mark?: string): ProcessTree {
  // Reading all of /proc at every look would slow the tests on a busy desktop.
  let strangers = new Set<number>();

  function members(): Member[] {
    const all = process.platform === 'linux' ? listFromProc() : listFromPs();
    const isOurs = (member: Member): boolean => member.group === root || (!!mark && carriesMark(member.pid, mark));
    const tree = new Set(all.filter(isOurs));
    for (const { pid } of tree) {
      for (const member of all) if (member.parent === pid) tree.add(member);
    }
    for (const member of all) {
      if (!tree.has(member) && (member.parent === 0 || strangers.has(member.parent))) strangers.add(member.pid);
    }
    return [...tree];
  }

  function listFromProc(): Member[] {
    const pids = readdirSync('/proc').map(Number).filter(Boolean);
    strangers = new Set(pids.filter((pid) => strangers.has(pid)));
    return pids.flatMap((pid) => (strangers.has(pid) ? [] : readMember(pid)));
  }

  function killAll(): void {
    // A process can fork between the listing and the kill, and a killed one can still write for a moment.
    for (let round = 0; round < KILL_ROUNDS; round++) {
      const alive = members();
      if (alive.length === 0) return;
      for (const pid of [-root, ...alive.map((member) => member.pid)]) kill(pid);
      pause();
    }
  }

  return { members, kill: killAll };
}

function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
}

function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

function readProc(pid: number, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}

function carriesMark(pid: number, mark: string): boolean {
  return readProc(pid, 'environ').includes(`${MARK_VARIABLE}=${mark}\0`);
}

function readMember(pid: number): Member[] {
  const stat = readProc(pid, 'stat');
  // The command's name may hold blanks and parentheses, so fields are counted from its end.
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  const hasEnded = fields[0] === 'Z' && fields[17] === '1';
  if (!stat || hasEnded) return [];
  return [{ pid, parent: Number(fields[1]), group: Number(fields[2]), residentBytes: Number(fields[21]) * 4096 }];
}

function listFromPs(): Member[] {
  return parsePs(execaSync('/bin/ps', ['-axo', 'pid=,ppid=,pgid=,rss=,stat='], { reject: false }).stdout ?? '');
}

export function parsePs(listing: string): Member[] {
  return [...listing.matchAll(/^ *(\d+) +(\d+) +(\d+) +(\d+) +[^Z ]/gm)].map(([, pid, parent, group, kilobytes]) => ({
    pid: Number(pid),
    parent: Number(parent),
    group: Number(group),
    residentBytes: Number(kilobytes) * 1024,
  }));
}
