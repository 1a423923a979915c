// From pressing s in `xr next` to the following student's verdict and draft, against a fresh `xr review` of such a solution.
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startStandIn } from '../src/features/demo/stand-in.ts';
import { openTerminal } from '../test/support/tmux.ts';
import { EXERCISES } from './exercises.js';
import { freshFolder, isolatedXr, median, ms, printHeader, printRow, ROOT } from './measure.js';

const LATENCY_MS = 100;
// Two of their solutions fit into one minute's limit on files, so no round has to wait for the next minute.
const TRACKS = ['python', 'go', 'rust'];

export async function measureNext(rounds = 3) {
  printHeader('Track', 'Fresh `xr review`', 'Next screen', 'Share');
  for (const track of TRACKS) {
    const standIn = await startStandIn([() => sleep(LATENCY_MS)]);
    await measureTrack(standIn, track, rounds).finally(standIn.close);
  }
}

async function measureTrack({ api, token, site }, track, rounds) {
  const { exercise, files, source } = EXERCISES[track]();
  const { xr, home, env } = isolatedXr({ XR_API: api, XR_TOKEN: token });

  // Each student's source differs, so that no cache holds it.
  function newStudent(name) {
    const id = randomUUID().replaceAll('-', '');
    const served = { ...files, [source]: `${track === 'python' ? '#' : '//'} ${id}\n\n${files[source]}` };
    site.submit({ id, track, exercise, handle: name, files: served });
    return id;
  }

  async function skipAfter(readingMs) {
    site.requests.length = 0;
    const [first, second] = ['first', 'second'].map((name) => `${name}-${randomUUID().slice(0, 8)}`);
    for (const handle of [first, second]) site.ask(newStudent(handle), '');
    const setup = { dir: freshFolder(), cwd: home, env: { ...process.env, ...env }, pollMs: 2 };
    const terminal = await openTerminal([process.execPath, join(ROOT, 'bin/xr.js'), 'next'], setup);
    try {
      await terminal.waitFor(new RegExp(`^${first}.*p pick`, 's'));
      await sleep(readingMs);
      return await timed(async () => {
        await terminal.press('s');
        await terminal.waitFor(new RegExp(`^${second}.* tests passed.*p pick`, 's'));
      });
    } finally {
      await terminal.close();
    }
  }

  const review = () => timed(() => xr(['review', newStudent(`fresh-${randomUUID()}`)]));
  await review();
  const [fresh, next] = [[], []];
  for (let round = 0; round < rounds; round++) {
    fresh.push(await review());
    next.push(await skipAfter(1000 + 2 * fresh.at(-1)));
  }
  printRow(track, ms(median(fresh)), ms(median(next)), `${Math.round((100 * median(next)) / median(fresh))}%`);
}

async function timed(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}
