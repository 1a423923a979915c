import { join } from 'node:path';
import { site, UUID } from './site.ts';
import { inExercise, trackRepo } from './track-repo.ts';
import { tempDir, writeFiles } from './xr.ts';

// A track that needs only a shell, so that these tests are quick: each line of a .checks file is "name input expected".
const ADAPTER = `export default {
  tests: 'per-test',
  tools: [{ name: 'sh', probe: false, install: '' }],
  *test({ files, copy }) {
    const build = yield { kind: 'run', title: 'Building', command: 'sh', args: ['-ec', '. ./build.cfg; . ./twice.sh'], mayFail: true };
    if (!build.ok) return { tests: [], compileError: build.output };
    const tests = [];
    for (const file of [...files.test, ...copy.list('more')]) {
      for (const [name, input, expected] of copy.read(file).trim().split('\\n').map((line) => line.split(' '))) {
        const { stdout } = yield { kind: 'run', title: 'Testing', command: 'sh', args: ['-c', '. ./twice.sh; twice ' + input] };
        tests.push({ name, status: stdout.trim() === expected ? 'pass' : 'fail', file });
      }
    }
    return { tests };
  },
};`;

export const RIGHT = 'twice() { echo $(($1 * 2)); }\n';
export const WRONG = 'twice() { echo $(($1 + 2)); }\n';
export const STUB = 'twice() { :; }\n';
export const CHECKS = 'zero 0 0\ntwo 2 4\nthree 3 6\n';
export const CONFIG = JSON.stringify({
  files: { solution: ['twice.sh'], test: ['twice.checks'], editor: ['build.cfg'], example: ['.meta/example.sh'] },
});
const EXERCISE = { 'twice.sh': STUB, 'twice.checks': CHECKS, 'build.cfg': ':\n' };

/** A mentor, a site and a track's repository with one exercise. `verdictOn` submits files and tests them. */
export async function checkedSite(repository = undefined) {
  const repo = repository ?? (await trackRepo('checks', {}));
  await repo.commit(inExercise('twice', { ...EXERCISE, '.meta/config.json': CONFIG, '.meta/example.sh': RIGHT }));
  const { xr, server, data, workspace } = await site();
  writeFiles(data, { 'tracks/checks.js': ADAPTER });
  const env = { ...repo.env, XDG_CACHE_HOME: tempDir() };
  async function test(args, extraEnv = {}) {
    const { exitCode, stdout, stderr } = await xr(['test', ...args, '--json'], { env: { ...env, ...extraEnv } });
    return { exitCode, stderr, ...JSON.parse(stdout) };
  }
  function verdictOn(submitted, args = [], extraEnv = {}) {
    const files = { ...EXERCISE, '.exercism/config.json': CONFIG, ...submitted };
    server.publish({ id: UUID, track: 'checks', exercise: 'twice', handle: 'student', files });
    return test([UUID, ...args], extraEnv);
  }
  return { repo, env, xr, test, verdictOn, dir: join(workspace, 'users/student/checks/twice') };
}
