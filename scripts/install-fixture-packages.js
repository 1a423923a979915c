// Installs the packages that the test exercises depend on, so that the tests themselves never need a registry.
// An exercise asks for this with an empty file named .needs-packages.
// A track with a file named .slow is left out, as its tests are, unless XR_TEST_SLOW is set.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const cache = process.env.XR_TEST_CACHE ?? resolve('.cache');
const failures = join(cache, 'not-installed');
const home = mkdtempSync(join(tmpdir(), 'xr-fixtures-'));
const env = {
  ...process.env,
  XDG_CACHE_HOME: cache,
  XDG_CONFIG_HOME: home,
  XDG_DATA_HOME: home,
  XR_OFFLINE: 'false',
  XR_TRACK_REPOS: 'off',
  XR_RUNNER: 'local',
};
const tracks = process.argv.length > 2 ? process.argv.slice(2) : readdirSync('test/fixtures');

mkdirSync(failures, { recursive: true });
for (const track of tracks) {
  if (existsSync(join('test/fixtures', track, '.slow')) && !process.env.XR_TEST_SLOW) continue;
  rmSync(join(failures, track), { force: true });
  const exercises = readdirSync(join('test/fixtures', track)).map((name) => join('test/fixtures', track, name));
  for (const dir of exercises.filter((path) => existsSync(join(path, '.needs-packages')))) {
    console.log(`Installing the packages of ${dir}`);
    const { status, stderr } = spawnSync(process.execPath, ['bin/xr.js', 'test', dir], { env, encoding: 'utf8' });
    if (status !== 3) continue;
    console.log(`Its tests will be skipped: ${stderr.trim().replace(/^Error: /, '')}`);
    writeFileSync(join(failures, track), stderr);
  }
}
rmSync(home, { recursive: true });
