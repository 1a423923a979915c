import { spawnSync } from 'node:child_process';
import { chmodSync, copyFileSync, lstatSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { onExit, temporaryFolder } from '../../base/system/cleanup.ts';
import { cacheDir, packageRoot } from '../../base/system/paths.ts';
import { type ContainerJob, INPUT, OUTPUT, runArguments } from './arguments.ts';

/** The two folders that a container sees. */
export interface Folders {
  paths: Pick<ContainerJob, 'input' | 'output' | 'hosts'>;
  /** The private folder that holds them. */
  root: string;
  /** The engine's arguments for a short run in which the container's user opens up its files. */
  openUp: string[];
  /** Runs `action`, and again after the container's user has opened up its files, if they stood in the way. */
  withAccess<Outcome>(action: () => Outcome): Outcome;
  remove(): void;
}

export function makeFolders(job: Omit<ContainerJob, keyof Folders['paths']>): Folders {
  // On macOS and Windows the engine runs in a virtual machine, which sees the home folder but not always the temporary one.
  const parent = join(cacheDir(), 'containers');
  mkdirSync(parent, { recursive: true });
  const root = temporaryFolder('run-', parent);
  const paths = { input: join(root.path, 'input'), output: join(root.path, 'output'), hosts: join(root.path, 'hosts') };
  for (const dir of [paths.input, paths.output]) mkdirSync(dir);
  copyFileSync(join(packageRoot, 'src/run/sandbox/hosts'), paths.hosts);
  chmodSync(paths.hosts, 0o644);

  // Under rootful Docker, or as a user other than root, a runner makes files that are not the mentor's.
  // BusyBox's `chmod -R` gives up at the first folder that is. The number also clears the sticky bit.
  const options = runArguments({ ...job, name: `${job.name}-tidy`, network: undefined, ...paths });
  const search = `( -type d -o -path ${OUTPUT}/results.json -type f ) ! -perm 777 -exec chmod 777 {} ;`.split(' ');
  const openUp = [...options, '--entrypoint', 'find', job.image.name, INPUT, OUTPUT, ...search];

  function withAccess<Outcome>(action: () => Outcome): Outcome {
    try {
      return action();
    } catch {
      spawnSync(job.engine.path, openUp, { stdio: 'ignore', timeout: 60_000, windowsHide: true });
      return action();
    }
  }
  const remove = onExit(() => {
    try {
      // The short run needs the folders themselves, and `root.remove` would close them to its user.
      withAccess(() => [paths.input, paths.output].map(empty));
    } catch {
      // Folders of the mentor's own may still be closed.
    }
    root.remove();
  });
  return { paths, root: root.path, openUp, withAccess, remove };
}

function empty(dir: string): void {
  for (const name of readdirSync(dir)) rmSync(join(dir, name), { recursive: true, force: true });
}

/** The runner may be any user, and has no capability to pass over permissions. The private folder above keeps others out. */
export function openToAll(path: string): void {
  const stat = lstatSync(path);
  chmodSync(path, stat.isDirectory() || stat.mode & 0o100 ? 0o777 : 0o666);
  if (stat.isDirectory()) for (const name of readdirSync(path)) openToAll(join(path, name));
}
