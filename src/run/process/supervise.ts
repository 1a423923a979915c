import { randomUUID } from 'node:crypto';
import { constants } from 'node:os';
import type { Readable } from 'node:stream';
import { execa } from 'execa';
import type { Limit, StepResult } from '../../adapter/index.ts';
import { unableError } from '../../base/errors.ts';
import { onExit } from '../../base/system/cleanup.ts';
import { MEGABYTE } from '../../base/system/units.ts';
import type { Limits } from './limits.ts';
import { MARK_VARIABLE, processTree } from './tree.ts';

const WATCH_INTERVAL_MS = 100;
const DRAIN_MS = 1000;

export interface Launch {
  argv: string[];
  cwd: string;
  env: NodeJS.ProcessEnv;
  stdin?: string;
  /** The command is a sandbox that ends every process in it, and reports on descriptor 3. */
  contained?: boolean;
  /** Ends the command early, for a caller that no longer wants its result. */
  signal?: AbortSignal;
}

export interface Supervised extends StepResult {
  /** What a containing sandbox reported. */
  status: string;
}

/** Runs a command within the limits. Nothing that it started is left afterwards, nor if xr is interrupted. */
export async function supervise(launch: Launch, limits: Limits): Promise<Supervised> {
  const [command = '', ...args] = launch.argv;
  const mark = launch.contained ? undefined : randomUUID();
  const child = execa(command, args, {
    cwd: launch.cwd,
    env: { ...launch.env, [MARK_VARIABLE]: mark },
    extendEnv: false,
    stdio: [
      launch.stdin === undefined ? 'ignore' : Buffer.from(launch.stdin),
      'pipe',
      'pipe',
      launch.contained ? 'pipe' : 'ignore',
    ],
    // A session of its own has no terminal, and can be killed as one.
    detached: process.platform !== 'win32',
    buffer: false,
    reject: false,
  });
  const { pid } = child;
  if (pid === undefined)
    throw unableError('cannot_start', `Could not start ${command}: ${(await child).originalMessage}`);

  let limit: Limit | undefined;
  let hasEnded = false;
  const tree = processTree(pid, mark);
  const endTree = onExit(() => (hasEnded && launch.contained) || tree.kill(hasEnded));
  const stop = (reached: Limit): void => {
    limit ??= reached;
    endTree();
  };

  launch.signal?.addEventListener('abort', endTree);

  const capture = captureOutput(limits.output * MEGABYTE, () => stop('output'));
  const streams = [child.stdout, child.stderr, child.stdio[3]] as Readable[];
  for (const [index, stream] of streams.entries()) stream?.on('data', (chunk: Buffer) => capture.add(index + 1, chunk));

  const deadline = setTimeout(() => stop('time'), limits.time * 1000);
  const watch = setInterval(() => {
    const members = tree.members();
    if (members.length > limits.processes) stop('processes');
    if (members.reduce((sum, member) => sum + member.residentBytes, 0) > limits.memory * MEGABYTE) stop('memory');
  }, WATCH_INTERVAL_MS);

  await new Promise((resolve) => child.once('exit', resolve));
  clearTimeout(deadline);
  clearInterval(watch);
  launch.signal?.removeEventListener('abort', endTree);
  hasEnded = true;
  endTree();
  // A process that escaped could hold the pipes open for ever.
  const drain = setTimeout(() => setImmediate(() => streams.map((stream) => stream?.destroy())), DRAIN_MS);
  const { exitCode, signal } = await child;
  clearTimeout(drain);

  return {
    ok: exitCode === 0 && !limit,
    exitCode: exitCode ?? 128 + (signal ? constants.signals[signal] : 0),
    stdout: capture.text(1),
    stderr: capture.text(2),
    output: capture.text(1, 2),
    status: capture.text(3),
    limit,
  };
}

interface Capture {
  add(descriptor: number, chunk: Buffer): void;
  text(...descriptors: number[]): string;
}

// One buffer and a list of turns: keeping each chunk would cost far more than its size when they are tiny.
function captureOutput(maxBytes: number, onOverflow: () => void): Capture {
  let bytes = Buffer.allocUnsafe(64 * 1024);
  let size = 0;
  const turns: { descriptor: number; start: number; end: number }[] = [];
  return {
    add(descriptor, chunk) {
      const room = Math.min(chunk.length, Math.floor(maxBytes) - size);
      if (room < chunk.length) onOverflow();
      if (room === 0) return;
      if (size + room > bytes.length) bytes = Buffer.concat([bytes], 2 * (size + room));
      if (turns.at(-1)?.descriptor !== descriptor) turns.push({ descriptor, start: size, end: size });
      size += chunk.copy(bytes, size, 0, room);
      (turns.at(-1) as { end: number }).end = size;
    },
    text(...descriptors) {
      const wanted = turns.filter((turn) => descriptors.includes(turn.descriptor));
      return Buffer.concat(wanted.map((turn) => bytes.subarray(turn.start, turn.end))).toString();
    },
  };
}
