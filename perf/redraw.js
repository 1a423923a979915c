// From a key in the desk to the end of its redraw, in tmux, for a short file and queue and for very long ones.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startStandIn } from '../src/features/demo/stand-in.ts';
import { openTerminal } from '../test/support/tmux.ts';
import { EXERCISES } from './exercises.js';
import { freshFolder, isolatedXr, median, ms, printHeader, printRow, ROOT, times } from './measure.js';

const PRESSES = 40;
const END_OF_FRAME = '[?2026l';
const SMALL = { lines: 100, requests: 50 };
const LARGE = { lines: 5000, requests: 500 };
const repeat = (...keys) => Array.from({ length: PRESSES }, (_, index) => keys[index % keys.length]);
const CODE_KEYS = {
  'Scroll a line': repeat('j'),
  'Jump to either end': repeat('G', 'g'),
  'Switch tabs': repeat('3', '1'),
};
const LIST_KEYS = { 'Move in the list': repeat('j'), 'Search the list': ['/', ...repeat('3', 'BSpace')] };

export async function measureRedraw() {
  printHeader('Terminal', 'Key', '100 lines, 50 requests', '5,000 lines, 500 requests', 'Ratio', 'Slowest');
  for (const size of [
    { columns: 80, rows: 24 },
    { columns: 160, rows: 50 },
  ]) {
    const [small, large] = [await timeKeys(size, SMALL), await timeKeys(size, LARGE)];
    for (const [name, took] of Object.entries(large)) {
      const [few, many] = [median(small[name]), median(took)];
      printRow(`${size.columns}×${size.rows}`, name, ms(few), ms(many), times(many / few), ms(Math.max(...took)));
    }
  }
}

async function timeKeys(size, { lines, requests }) {
  const { api, token, site, close } = await startStandIn();
  const { exercise, files, source } = EXERCISES.python();
  const padding = Array.from(
    { length: lines / 2 },
    (_, n) => `def step_${n}(value):\n    return value * ${n} + len("${n}")`,
  );
  for (let index = 0; index < requests; index++) {
    const id = String(index).padStart(32, '0');
    const code = index === 0 ? `${files[source]}\n${padding.join('\n')}\n` : files[source];
    site.submit({ id, track: 'python', exercise, handle: `student-${index}`, files: { ...files, [source]: code } });
    site.ask(id, '', requests - index);
  }
  const { home, env } = isolatedXr({ XR_API: api, XR_TOKEN: token });
  const dir = freshFolder();
  const setup = { dir, cwd: home, env: { ...process.env, ...env, NO_COLOR: undefined }, ...size };
  const terminal = await openTerminal([process.execPath, join(ROOT, 'bin/xr.js'), 'next'], setup);
  const keyboard = controlClient(join(dir, 'socket'));
  const took = {};
  async function timeAll(groups) {
    for (const [name, keys] of Object.entries(groups)) {
      took[name] = [];
      for (const key of keys) took[name].push(await keyboard.timePress(key));
    }
  }
  try {
    await terminal.waitFor('p pick');
    // The work done ahead would compete for the cores.
    await sleep(4000);
    await timeAll(CODE_KEYS);
    await terminal.press('l');
    await terminal.waitFor(new RegExp(`1 of ${requests}$`, 'm'));
    await timeAll(LIST_KEYS);
    return took;
  } finally {
    keyboard.close();
    await terminal.close();
    close();
  }
}

/** tmux's control mode reports output as it comes, so no process is started and nothing is polled while timing. */
function controlClient(socket) {
  const client = spawn('tmux', ['-S', socket, '-C', 'attach', '-f', 'ignore-size'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  client.stdout.on('data', (data) => data.includes(END_OF_FRAME) && client.emit('frame'));
  return {
    async timePress(key) {
      await sleep(30);
      const start = performance.now();
      client.stdin.write(`send-keys '${key}'\n`);
      await once(client, 'frame', { signal: AbortSignal.timeout(10_000) });
      return performance.now() - start;
    },
    close: () => client.stdin.end(),
  };
}
