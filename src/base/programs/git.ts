import { onExit } from '../system/cleanup.ts';
import { locate } from './locate.ts';

// No password prompt for a mistyped address, and no repository inherited from a git hook that started xr.
const ENVIRONMENT = {
  GIT_TERMINAL_PROMPT: '0',
  GCM_INTERACTIVE: 'never',
  GIT_DIR: undefined,
  GIT_WORK_TREE: undefined,
  GIT_INDEX_FILE: undefined,
  GIT_OBJECT_DIRECTORY: undefined,
};
const NOTHING_IN_THE_BACKGROUND = ['-c', 'gc.auto=0', '-c', 'maintenance.auto=false'];

export class GitFailure extends Error {}

export interface GitOptions {
  cwd: string;
  seconds: number;
  input?: string;
  /** Keeps git from fetching what a partial clone lacks. */
  offline?: boolean;
}

/** Runs the mentor's git and returns its output. Neither it nor its helpers outlive the time limit, or xr. */
export async function git(args: string[], { cwd, seconds, input = '', offline }: GitOptions): Promise<Buffer> {
  const program = locate('git');
  if (!program) throw new GitFailure('git is not installed');
  const { execa } = await import('execa');
  const child = execa(program, [...NOTHING_IN_THE_BACKGROUND, ...args], {
    cwd,
    input,
    env: { ...ENVIRONMENT, ...(offline && { GIT_ALLOW_PROTOCOL: 'none' }) },
    encoding: 'buffer',
    stripFinalNewline: false,
    detached: process.platform !== 'win32',
    reject: false,
  });
  let isRunning = true;
  let isLate = false;
  const stop = onExit(() => isRunning && child.pid && killGroup(child.pid));
  const deadline = setTimeout(() => {
    isLate = true;
    stop();
  }, seconds * 1000);
  const { failed, stdout, stderr } = await child;
  isRunning = false;
  clearTimeout(deadline);
  stop();
  if (!failed) return Buffer.from(stdout);
  throw new GitFailure(isLate ? `no answer within ${seconds} s` : causeIn(Buffer.from(stderr ?? []).toString()));
}

function killGroup(pid: number): void {
  try {
    process.kill(process.platform === 'win32' ? pid : -pid, 'SIGKILL');
  } catch {
    // It ended just now.
  }
}

function causeIn(stderr: string): string {
  return /^(?:fatal|error): (.*?)\.?$/m.exec(stderr)?.[1] ?? (stderr.trim().split('\n').at(-1) || 'git failed');
}
