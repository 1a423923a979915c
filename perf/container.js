// What xr adds to the bare `podman run` of the same image.
import { execa } from 'execa';
import { tinyImage } from '../test/support/tiny-image.ts';
import { freshFolder, isolatedXr, ms, printHeader, printRow, race, writeAll } from './measure.js';

const FILES = {
  '.exercism/metadata.json': '{"track":"tiny","exercise":"probe"}',
  'solution.sh': `echo '{"version":1,"status":"pass"}' > "$3results.json"\n`,
};

export async function measureContainer() {
  const image = await tinyImage();
  const { xr } = isolatedXr(image.env);
  const dir = writeAll(freshFolder(), FILES);
  const folders = ['--volume', `${dir}:/solution`, '--volume', `${freshFolder()}:/output`];
  const args = ['run', '--rm', '--network', 'none', ...folders, image.name, 'probe', '/solution/', '/output/'];
  const contenders = {
    xr: () => xr([dir, '--runner', 'container']),
    bare: () => execa('podman', args, { env: image.env }),
  };
  const took = await race(contenders, 11).finally(image.remove);
  printHeader('A verdict in a container', 'Bare `podman run`', 'Added');
  printRow(ms(took.xr), ms(took.bare), ms(took.xr - took.bare));
}
