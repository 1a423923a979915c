import { createRequire } from 'node:module';
import type Koffi from 'koffi';

const KILL_ON_JOB_CLOSE = 0x2000;
const DIE_ON_UNHANDLED_EXCEPTION = 0x400;
const ACCESS = { terminate: 0x1, setQuota: 0x100, readMemory: 0x10, query: 0x1000 };
const MAX_LISTED = 4096;
// The structures of winnt.h and psapi.h, with their sizes and offsets on 64-bit Windows.
const EXTENDED_LIMITS = { id: 9, size: 144, flags: 16 };
const PROCESS_ID_LIST = { id: 3, count: 4, ids: 8, idSize: 8 };
const MEMORY_COUNTERS = { size: 72, workingSet: 16 };

/** A job object holds a process and all that it starts. Windows ends them with the job, even if xr is killed. */
export interface Job {
  pids(): number[];
  residentBytes(pid: number): number;
  terminate(): void;
  close(): void;
}

type Kernel = Record<keyof typeof SIGNATURES, (...args: unknown[]) => unknown>;

const SIGNATURES = {
  CreateJobObjectW: ['void *', 'void *', 'void *'],
  SetInformationJobObject: ['int', 'void *', 'int', 'void *', 'uint32'],
  QueryInformationJobObject: ['int', 'void *', 'int', 'void *', 'uint32', 'void *'],
  AssignProcessToJobObject: ['int', 'void *', 'void *'],
  TerminateJobObject: ['int', 'void *', 'uint32'],
  OpenProcess: ['void *', 'uint32', 'int', 'uint32'],
  K32GetProcessMemoryInfo: ['int', 'void *', 'void *', 'uint32'],
  CloseHandle: ['int', 'void *'],
} satisfies Record<string, [result: string, ...parameters: string[]]>;

// Loaded before any step starts, since a process must join its job before it can start another.
const kernel = process.platform === 'win32' && process.arch !== 'ia32' ? loadKernel() : undefined;

/** Puts a process that has just started into a new job. Undefined where Koffi, an optional package, is missing. */
export function startJob(root: number): Job | undefined {
  const job = kernel?.CreateJobObjectW(null, null);
  if (!kernel || !job) return undefined;
  const limits = Buffer.alloc(EXTENDED_LIMITS.size);
  limits.writeUInt32LE(KILL_ON_JOB_CLOSE | DIE_ON_UNHANDLED_EXCEPTION, EXTENDED_LIMITS.flags);
  kernel.SetInformationJobObject(job, EXTENDED_LIMITS.id, limits, limits.length);
  const assign = (handle: unknown): unknown => kernel.AssignProcessToJobObject(job, handle);
  if (!withProcess(kernel, root, ACCESS.terminate | ACCESS.setQuota, assign)) {
    kernel.CloseHandle(job);
    return undefined;
  }
  return {
    pids: () => pidsIn(kernel, job),
    residentBytes: (pid) => residentBytesOf(kernel, pid),
    terminate: () => void kernel.TerminateJobObject(job, 1),
    close: () => void kernel.CloseHandle(job),
  };
}

function loadKernel(): Kernel | undefined {
  try {
    const koffi: typeof Koffi = createRequire(import.meta.url)('koffi');
    const library = koffi.load('kernel32.dll');
    const functions = Object.entries(SIGNATURES).map(([name, [result, ...parameters]]) => [
      name,
      library.func(name, result, parameters),
    ]);
    return Object.fromEntries(functions);
  } catch {
    return undefined;
  }
}

function pidsIn(kernel: Kernel, job: unknown): number[] {
  const { id, count, ids, idSize } = PROCESS_ID_LIST;
  const list = Buffer.alloc(ids + MAX_LISTED * idSize);
  kernel.QueryInformationJobObject(job, id, list, list.length, null);
  return Array.from({ length: list.readUInt32LE(count) }, (_, index) => list.readUInt32LE(ids + index * idSize));
}

function residentBytesOf(kernel: Kernel, pid: number): number {
  const counters = Buffer.alloc(MEMORY_COUNTERS.size);
  const read = (handle: unknown): unknown => kernel.K32GetProcessMemoryInfo(handle, counters, counters.length);
  withProcess(kernel, pid, ACCESS.query | ACCESS.readMemory, read);
  return Number(counters.readBigUInt64LE(MEMORY_COUNTERS.workingSet));
}

function withProcess(kernel: Kernel, pid: number, access: number, use: (handle: unknown) => unknown): boolean {
  const handle = kernel.OpenProcess(access, 0, pid);
  if (!handle) return false;
  const succeeded = Boolean(use(handle));
  kernel.CloseHandle(handle);
  return succeeded;
}
