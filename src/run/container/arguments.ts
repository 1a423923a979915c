import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { MEGABYTE } from '../../base/system/units.ts';
import type { Limits } from '../process/limits.ts';
import { THREADS_PER_PROCESS } from '../process/rlimits.ts';
import type { Engine, Image } from './engine.ts';

export const INPUT = '/solution';
export const OUTPUT = '/output';
// xr stops a run itself. The engine's own limits are for when xr is gone.
const GRACE_SECONDS = 5;
const MAX_FILES_OR_TASKS = 16_384;
const PROXY_VARIABLES = ['http_proxy', 'https_proxy', 'ftp_proxy', 'all_proxy', 'no_proxy'];

/** One container to run. */
export interface ContainerJob {
  engine: Engine;
  image: Image;
  name: string;
  input: string;
  output: string;
  /** A file that names localhost and nothing else. */
  hosts: string;
  limits: Limits;
  /** Whether the image's own files may be written to. The changes go with the container. */
  isWritable: boolean;
  /** The name of a network that leads nowhere. Default: none at all. */
  network?: string;
}

export interface Host {
  platform: NodeJS.Platform;
  arch: string;
}

/** Everything between the engine's name and the image's. */
export function runArguments(job: ContainerJob, host: Host = process): string[] {
  const { engine, image, limits } = job;
  const memory = `${Math.ceil(limits.memory)}m`;
  const fileBytes = Math.ceil(limits['file-size'] * MEGABYTE);
  const seconds = Math.ceil(limits.time) + GRACE_SECONDS;
  // Under SELinux a container may use only what is labelled for it.
  const label = host.platform === 'linux' ? ':Z' : '';
  const isForeign = image.architecture && image.architecture !== host.arch.replace('x64', 'amd64');
  const options = [
    ['--name', job.name],
    ['--pull', 'never'],
    ['--network', job.network ?? 'none'],
    ['--hostname', 'localhost'],
    ['--cap-drop', 'all'],
    ['--security-opt', 'no-new-privileges'],
    ['--log-driver', 'none'],
    ['--memory', memory],
    ['--memory-swap', memory],
    ['--pids-limit', String(Math.ceil(limits.processes) * THREADS_PER_PROCESS)],
    ulimit('core', 0),
    ulimit('fsize', fileBytes),
    ulimit('cpu', seconds * availableParallelism()),
    ['--volume', `${job.input}:${INPUT}${label}`],
    ['--volume', `${job.output}:${OUTPUT}${label}`],
    job.isWritable ? [] : ['--read-only', '--tmpfs', `/tmp:rw,exec,nosuid,mode=1777,size=${memory}`],
    isForeign ? ['--platform', `linux/${image.architecture}`] : [],
    engine.kind === 'podman' ? podmanOptions(job, seconds, host) : dockerOptions(),
  ];
  return ['run', '--rm', ...options.flat()];
}

function ulimit(name: string, value: number): string[] {
  return ['--ulimit', `${name}=${value}:${value}`];
}

function podmanOptions(job: ContainerJob, seconds: number, host: Host): string[] {
  const everywhere = ['--timeout', String(seconds), '--http-proxy=false'];
  if (host.platform !== 'linux') return everywhere;
  // One --ulimit replaces all those that are configured, and Podman's own may be more than xr is allowed.
  const ceilings = [...ulimit('nofile', ownCeiling('open files')), ...ulimit('nproc', ownCeiling('processes'))];
  // The client of a Podman service lacks this option.
  const { CONTAINER_HOST, CONTAINER_CONNECTION } = process.env;
  const isClient = CONTAINER_HOST || CONTAINER_CONNECTION || job.engine.command.includes('podman-remote');
  const variables = isClient ? [] : ['--env-host=false'];
  // Podman would copy in the names of the mentor's machines.
  return [...everywhere, ...ceilings, ...variables, '--no-hosts', '--volume', `${job.hosts}:/etc/hosts:ro,Z`];
}

function dockerOptions(): string[] {
  // Docker passes on the proxies in its client's configuration, passwords included, unless they are set.
  const proxies = PROXY_VARIABLES.flatMap((name) => ['--env', `${name}=`, '--env', `${name.toUpperCase()}=`]);
  // Even without a network it would copy in the mentor's name servers and domain. This address is nobody's.
  return [...proxies, '--dns', '192.0.2.1', '--dns-search', '.'];
}

function ownCeiling(limit: string): number {
  const hard = new RegExp(`^Max ${limit} +\\S+ +(\\d+)`, 'm').exec(readFileSync('/proc/self/limits', 'utf8'))?.[1];
  return Math.min(Number(hard ?? Infinity), MAX_FILES_OR_TASKS);
}
