import { unableError } from '../../src/base/errors.ts';
import { cachedFolder } from '../../src/run/workbench/shared-cache.ts';
import { folderAt } from '../../src/workspace/folder.ts';
import { tempDir, writeFiles } from './xr.ts';

/** Answers every step with success, after putting the reports where the test step would. */
export function drive(adapter, version, files, reports) {
  const [copy, scratch, cache] = [writeFiles(tempDir(), files), writeFiles(tempDir(), reports), tempDir()];
  const plan = adapter.test({
    files: adapter.layout(Object.keys(files)),
    copy: folderAt(copy),
    scratch: folderAt(scratch),
    cached: (...args) => cachedFolder(cache, ...args),
    tool: () => ({ version }),
    cannotRun: unableError,
    harness: (path) => path,
    runnerArgs: [],
  });
  const fetchedFrom = [];
  let next = plan.next();
  for (; !next.done; next = plan.next({ ok: true, output: '', stdout: '', stderr: '' })) {
    const { kind, cwd } = next.value;
    if (kind === 'fetch') fetchedFrom.push(...folderAt(cwd).list().map(folderAt(cwd).read));
  }
  const summary = next.value.tests.map(({ name, status }) => `${name}: ${status}`);
  return { ...next.value, summary, fetchedFrom, copy: folderAt(copy) };
}
