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
const SIZE = { columns: 120, rows: 28 };

const home = temporaryFolder('xr-').path;
const standIn = await startStandIn();
fillQueue(standIn.site);
const env = {
  ...process.env,
  ...setStage(home, standIn),
  XDG_CONFIG_HOME: join(home, 'config'),
  XDG_CACHE_HOME: join(ROOT, '.cache'),
  VISUAL: 'vim --clean -n -c "set shortmess+=F noruler linebreak"',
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

/** Films the terminal once it shows this. */
async function film(awaited, seconds) {
  await terminal.waitFor(awaited);
  await sleep(200);
  frames.push({ rows: selfContainedRows((await terminal.capture('-e')).replaceAll(home, '~')), seconds });
}

async function press(key, awaited, seconds) {
  await terminal.press(key);
  await film(awaited, seconds);
}

try {
  await terminal.waitFor('$');
  await terminal.type('xr next');
  await film('xr next', 1.5);
  await terminal.press('Enter');
  const still = frames.length;
  await film('p pick', 5);
  await press('L', 'min left', 3.5);
  await press('p', '[Remarks]', 4);
  await terminal.press('Escape');
  await terminal.waitFor('p pick');
  await terminal.press('e');
  await terminal.waitFor('Thanks');
  await sleep(1500);
  await terminal.type('}oStart with the Set: it answers your question.\r');
  await film('answers your question', 3.5);
  await terminal.press('Escape', 'Z', 'Z');
  await film('Post this', 4);
  await press('y', /^demo-student-2.*p pick/s, 5);
  const title =
    "The desk shows a student's code beside the draft. The mentor reads the question, adds a line, and posts.";
  writeFileSync(join(ROOT, 'docs/recording.svg'), animatedSvg(frames, { ...SIZE, title, still }));
} finally {
  await terminal.close();
  standIn.close();
}
