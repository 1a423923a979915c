import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe } from 'vitest';
import { XrError } from '../../src/base/errors.ts';
import { locate } from '../../src/base/programs/locate.ts';
import { findAdapter } from '../../src/run/registry/registry.ts';
import { findTool } from '../../src/run/toolchain/find.ts';
import { lookBehindLauncher } from '../../src/run/toolchain/launchers.ts';
import { ROOT, TEST_CACHE, tempDir, writeFiles } from './xr.ts';

const INSTALLED_IN_CI = readFileSync(join(ROOT, '.ci/toolchains'), 'utf8').match(/^[^#\s]\S*/gm);

/** `describe`, unless something is missing: then a visible skip, or a failure if CI should have installed it. */
function describeUnless(missing, name) {
  if (!missing) return describe;
  if (process.env.CI && INSTALLED_IN_CI.includes(name)) throw new Error(`CI should have installed ${name}: ${missing}`);
  return (title, body) => describe.skip(`${title} (skipped: ${missing})`, body);
}

/** For suites that run a track's real toolchain: `const describeRust = await describeTrack('rust')`. */
export async function describeTrack(track) {
  const isSlow = existsSync(join(ROOT, 'test/fixtures', track, '.slow'));
  if (isSlow && !process.env.XR_TEST_SLOW) return describeUnless('it is slow, set XR_TEST_SLOW=1 to run it', track);
  process.env.XDG_CACHE_HOME = TEST_CACHE;
  const required = (await findAdapter(track)).tools.filter((tool) => !tool.optional);
  const problem = (await Promise.all(required.map(findTool))).find((found) => found instanceof XrError);
  const lacksPackages = existsSync(join(TEST_CACHE, 'not-installed', track));
  return describeUnless(problem?.message ?? (lacksPackages && 'its packages could not be installed'), track);
}

/** For suites that need one program, such as a linter or a shell. */
export function describeWith(command) {
  return describeUnless(!locate(command) && `${command} is not installed`, command);
}

/** For suites that need a system file, such as a header, which CI installs under `name`. */
export function describeWithFile(path, name) {
  return describeUnless(!existsSync(path) && `${path} is not installed`, name);
}

/** An environment in which `command` is the real one, but fails with `complaint` if an argument starts with `flag`. */
export async function toolThatRefuses(command, flag, complaint) {
  const real = await lookBehindLauncher(locate(command));
  const refuses = `for arg; do case $arg in ${flag}*) echo "${complaint}" >&2; exit 2;; esac; done`;
  const dir = writeFiles(tempDir(), { [command]: `#!/bin/sh\n${refuses}\nexec '${real}' "$@"\n` });
  chmodSync(join(dir, command), 0o755);
  return { PATH: dir + delimiter + process.env.PATH };
}
