import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { listFiles } from '../../src/base/system/files.ts';
import { startStandIn } from '../../src/features/demo/stand-in.ts';
import { mentor } from './xr.ts';

export const UUID = '3f2a9c0e5b7d4e1f8a6c2b9d0e4f7a13';

export const FILES = {
  'README.md': '# Leap\n',
  'HELP.md': '# Help\n',
  '.exercism/config.json': JSON.stringify({ files: { solution: ['leap.py'], test: ['leap_test.py'] } }),
  'leap.py': 'first\n',
  'leap_test.py': 'tests\n',
};

/** A stand-in that is closed when the test ends, and the requests that it saw. */
export async function standIn(...interceptors) {
  const requests = [];
  const record = ({ method, url, headers }) =>
    void requests.push({ method, url, headers, authorization: headers.authorization });
  const server = await startStandIn([record, ...interceptors]);
  onTestFinished(server.close);
  return { ...server, requests };
}

/** A mentor with a token, and a site that serves one student's python/leap. `publish` submits a further iteration. */
export async function site(...interceptors) {
  const server = await standIn(...interceptors);
  const user = mentor({ XR_API: server.api, XR_TOKEN: server.token });
  const publish = (files = {}, details = {}) =>
    server.publish({
      id: UUID,
      track: 'python',
      exercise: 'leap',
      handle: 'student',
      files: { ...FILES, ...files },
      ...details,
    });
  publish();
  const dir = join(user.workspace, 'users/student/python/leap');
  return { ...user, server, publish, dir, download: (options) => user.xr(['download', UUID], options) };
}

/** A folder's files as text, without the metadata: what the site would serve for it. */
export function filesIn(dir) {
  const paths = listFiles(dir).filter((path) => path !== '.exercism/metadata.json');
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(dir, path), 'utf8')]));
}
