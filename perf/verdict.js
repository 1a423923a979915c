// From pasting a new student's uuid to the verdict, against what mentors do without xr and against the floor.
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { execa } from 'execa';
import { startStandIn } from '../src/features/demo/stand-in.ts';
import { EXERCISES } from './exercises.js';
import { freshFolder, isolatedXr, ms, printHeader, printRow, race, times, writeAll } from './measure.js';

const LATENCY_MS = 100;
const PRINT_PEAK = "process.on('exit', () => console.log(process.resourceUsage().maxRSS));";

export async function measureVerdicts(tracks, rounds) {
  const site = await startStandIn([() => sleep(LATENCY_MS)]);
  printHeader('Track', 'xr', 'Baseline', 'Baseline / xr', 'Floor', 'xr − floor', 'xr / floor', "xr's memory", 'Disk');
  for (const track of tracks) await measureTrack(site, track, rounds);
  site.close();
}

/** A local repository with the exercise, so that the time includes the check of its tests. */
async function repositoryWith(track, exercise, files) {
  const root = freshFolder();
  const cwd = join(root, track);
  writeAll(join(cwd, 'exercises/practice', exercise), {
    ...files,
    '.meta/config.json': files['.exercism/config.json'],
  });
  const identity = ['-c', 'user.name=track', '-c', 'user.email=track@example.org'];
  for (const args of [['init'], ['add', '--all'], ['commit', '--message=Add']])
    await execa('git', [...identity, ...args], { cwd });
  return join(root, '{track}');
}

async function measureTrack(site, track, rounds) {
  const { exercise, files, source, baseline, floor } = EXERCISES[track]();
  const { xr, home } = isolatedXr({
    XR_API: site.api,
    XR_TOKEN: site.token,
    XR_TRACK_REPOS: await repositoryWith(track, exercise, files),
  });

  // Each student's source differs, so that no compiler's cache holds it.
  function newStudent() {
    const id = randomUUID().replaceAll('-', '');
    const served = { ...files, [source]: `${track === 'python' ? '#' : '//'} ${id}\n\n${files[source]}` };
    site.publish({ id, track, exercise, handle: `student-${id}`, files: served });
    return { id, files: served };
  }
  const get = async (path) =>
    (await fetch(`${site.api}/solutions/${path}`, { headers: { authorization: `Bearer ${site.token}` } })).text();
  const withXr = (nodeOptions) => xr([newStudent().id, '--no-lint'], nodeOptions);

  async function byHand() {
    const student = newStudent();
    const dir = join(freshFolder(), exercise);
    await get(student.id);
    for (const name of Object.keys(student.files)) writeAll(dir, { [name]: await get(`${student.id}/files/${name}`) });
    await execa('sh', ['-c', baseline], { cwd: dir });
  }

  await withXr();
  const compileAndTest = await floor(files);
  async function atTheFloor() {
    await sleep(2 * LATENCY_MS);
    await compileAndTest(writeAll(join(freshFolder(), exercise), newStudent().files));
  }

  const took = await race({ xr: withXr, floor: atTheFloor, ...(baseline && { baseline: byHand }) }, rounds);
  const kilobytes = async () => Number.parseInt((await execa('du', ['-sk', home])).stdout, 10);
  const before = await kilobytes();
  const { stdout } = await withXr(['--require', join(writeAll(freshFolder(), { 'peak.cjs': PRINT_PEAK }), 'peak.cjs')]);
  printRow(
    track,
    ms(took.xr),
    ...(baseline ? [ms(took.baseline), times(took.baseline / took.xr)] : ['', '']),
    ms(took.floor),
    ms(took.xr - took.floor),
    times(took.xr / took.floor),
    `${Math.round(stdout.split('\n').at(-1) / 1024)} MB`,
    `${(await kilobytes()) - before} kB`,
  );
}
