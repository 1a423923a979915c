import { copyFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { locate } from '../../src/base/programs/locate.ts';

// Podman's default runtime and limits fail where the tests themselves run in a container.
const CONFIGURATION = `[containers]
default_ulimits = ["nofile=1024:1024", "nproc=1024:1024"]
[engine]
runtime = "runc"
`;

/** An image for the track `tiny`, whose runner is the solution's own solution.sh, with $1 to $3 as the site gives them. */
export async function tinyImage(user = '0') {
  const dir = mkdtempSync(join(tmpdir(), 'xr-image-'));
  const busybox = locate('busybox');
  mkdirSync(join(dir, 'root/bin'), { recursive: true });
  copyFileSync(busybox, join(dir, 'root/bin/busybox'));
  for (const name of (await execa(busybox, ['--list'], { lines: true })).stdout) {
    if (name !== 'busybox') symlinkSync('busybox', join(dir, 'root/bin', name));
  }
  writeFileSync(join(dir, 'root/run.sh'), '#!/bin/sh\n. "$2solution.sh"\n', { mode: 0o755 });
  writeFileSync(join(dir, 'containers.conf'), CONFIGURATION);
  const env = {
    CONTAINERS_CONF: join(dir, 'containers.conf'),
    XR_CONTAINER_ENGINE: 'podman',
    XR_RUNNER_IMAGE: `localhost/xr-test-${process.pid}-${user}-{track}`,
  };
  const name = env.XR_RUNNER_IMAGE.replace('{track}', 'tiny');
  const podman = (args) => execa('podman', args, { env });
  await execa('tar', ['-C', join(dir, 'root'), '-cf', join(dir, 'root.tar'), '.']);
  await podman([
    'import',
    '--change',
    `LABEL of=${process.pid}`,
    '--change',
    `USER ${user}`,
    '--change',
    'ENTRYPOINT ["/run.sh"]',
    join(dir, 'root.tar'),
    name,
  ]);
  return {
    name,
    env,
    podman,
    containers: async () =>
      (await podman(['ps', '--all', '--filter', `ancestor=${name}`, '--format', '{{.State}}'])).stdout,
    async remove() {
      await podman(['rmi', '--force', name]);
      rmSync(dir, { recursive: true });
    },
  };
}
