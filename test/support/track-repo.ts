import { join } from 'node:path';
import { execa } from 'execa';
import { tempDir, writeFiles } from './xr.ts';

const IDENTITY = ['-c', 'user.name=track', '-c', 'user.email=track@example.org', '-c', 'commit.gpgsign=false'];

/** A local stand-in for a track's repository. Give `env` to `mentor`, which then may fetch from it. */
export async function trackRepo(track, files) {
  const root = tempDir();
  const dir = join(root, track);
  const git = (args, env = {}) => execa('git', [...IDENTITY, ...args], { cwd: dir, env });
  let day = 0;
  async function commit(changes) {
    writeFiles(dir, changes);
    const date = new Date(Date.UTC(2020, 0, ++day)).toISOString();
    await git(['add', '--all', '--force']);
    await git(['commit', '--message=Change'], { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date });
  }
  writeFiles(dir, { 'config.json': '{}' });
  await git(['init']);
  await git(['config', 'uploadpack.allowFilter', 'true']);
  await commit(files);
  return { dir, commit, env: { XR_TRACK_REPOS: join(root, '{track}'), XR_OFFLINE: 'false' } };
}

/** The files of an exercise, at their place in a track's repository. */
export function inExercise(slug, files, folder = 'exercises/practice') {
  return Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${slug}/${path}`, content]));
}
