// Records a real `xr next` against the demo's stand-in as docs/recording.svg, and copies the start of what `xr demo`
// prints into the README. It needs tmux and vim. Usage: npm run record
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { execa } from 'execa';
import { temporaryFolder } from '../src/base/system/cleanup.ts';
import { fillQueue } from '../src/features/demo/script.ts';
import { setStage } from '../src/features/demo/stage.ts';
import { startStandIn } from '../src/features/demo/stand-in.ts';
import { openTerminal } from '../test/support/tmux.ts';
import { withExcerpt } from './recording/excerpt.js';
import { animatedSvg, selfContainedRows } from './recording/svg.js';

const ROOT = join(import.meta.dirname, '..');
const SIZE = { columns: 92, rows: 22 };

const home = temporaryFolder('xr-').path;
const standIn = await startStandIn();
fillQueue(standIn.site);
const env = {
  ...process.env,
  ...setStage(home, standIn),
  XDG_CONFIG_HOME: join(home, 'config'),
  XDG_CACHE_HOME: join(ROOT, '.cache'),
  VISUAL: 'vim --clean -n -c "set shortmess+=F noruler linebreak" +',
  PS1: '$ ',
  ENV: join(home, 'profile'),
  NO_COLOR: undefined,
  TMUX: undefined,
};
writeFileSync(env.ENV, `xr() { "${process.execPath}" "${ROOT}/bin/xr.js" "$@"; }\n`);

// First, since it also fills the cache.
const demo = await execa(process.execPath, [join(ROOT, 'bin/xr.js'), 'demo'], { env: { ...env, FORCE_COLOR: '0' } });
const readme = join(ROOT, 'README.md');
writeFileSync(readme, withExcerpt(readFileSync(readme, 'utf8'), demo.stdout));

const terminal = await openTerminal(['sh', '-i'], { dir: home, cwd: home, env, ...SIZE });
const frames = [];
let top = 0;

/** Films the terminal once it shows this. What scrolled past in one go is shown a part at a time. */
async function film(awaited, seconds) {
  await terminal.waitFor(awaited);
  await sleep(200);
  const rows = selfContainedRows((await terminal.capture('-e', '-S', '-')).replaceAll(home, '~'));
  const end = Math.max(0, rows.length - SIZE.rows);
  for (let from = top; from < end - 3; from += SIZE.rows - 3)
    frames.push({ rows: rows.slice(from, from + SIZE.rows), seconds: 4.5 });
  frames.push({ rows: rows.slice(end), seconds });
  top = Math.max(0, rows.length - 1);
}

async function enter(text) {
  await terminal.type(text);
  await film(text, 1);
  await terminal.press('Enter');
}

try {
  await terminal.waitFor('$');
  await enter('xr queue');
  await film(/demo-student-2.*\$$/s, 2);
  await enter('xr next');
  const still = frames.length;
  await film('Quit', 3);
  await terminal.press('Enter');
  await film('Lock the request?', 2);
  await enter('y');
  await film('Press Enter', 3);
  await terminal.press('Enter');
  await sleep(1500);
  await terminal.type('Go\rStart with the Set: it answers your question.');
  await terminal.waitFor('answers your question');
  frames.push({ rows: selfContainedRows(await terminal.capture('-e')), seconds: 3 });
  await terminal.press('Escape', 'Z', 'Z');
  await film('Post this', 2);
  await enter('y');
  await film(/\? demo-student-2's.*Quit/s, 3);
  const title = 'xr queue lists two students. xr next tests the first, posts a reply, and shows the second.';
  writeFileSync(join(ROOT, 'docs/recording.svg'), animatedSvg(frames, { ...SIZE, title, still }));
} finally {
  await terminal.close();
  standIn.close();
}
