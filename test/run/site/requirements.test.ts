import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { trackWithRunner } from '../../support/runner-repos.ts';
import { filesIn } from '../../support/site.ts';
import { describeTrack } from '../../support/toolchains.ts';
import { exercise, tempDir, writeFiles, xrTest } from '../../support/xr.ts';

/** A right solution with these changes, on a track whose exercise is the unchanged fixture. */
async function solutionWith(track, changes, original = {}) {
  const dir = exercise(`${track}/digit-sum`, original);
  const { '.exercism/config.json': config, ...files } = filesIn(dir);
  const { env, runner } = await trackWithRunner(track, 'digit-sum', { ...files, '.meta/config.json': config });
  return { dir: writeFiles(dir, changes), env, runner };
}

const lacks = (name) => ({ exitCode: 1, status: 'error', xr: { causes: [{ kind: 'missing-package', name }] } });
const withCrate = (line) => ({
  'Cargo.toml': (text) => `${text.replace(/\[dependencies\]\n/, '')}\n[dependencies]\n${line}\n`,
});

(await describeTrack('rust'))('rust on the site', () => {
  test('a crate that the runner lacks fails the solution, and is not fetched', async () => {
    const { dir, env } = await solutionWith('rust', withCrate('stringcase = "0.4"'));
    const cache = tempDir();
    const result = await xrTest(dir, { env: { ...env, XDG_CACHE_HOME: cache } });
    expect(result).toMatchObject({
      ...lacks('stringcase'),
      message: expect.stringContaining('not have stringcase 0.4'),
    });
    expect(existsSync(join(cache, 'xr/tracks/rust'))).toBe(false);
  });

  test("the runner's repository is left alone for a solution that asks for no more than the exercise", async () => {
    const { dir, env } = await solutionWith('rust', {});
    const cache = tempDir();
    expect(await xrTest(dir, { env: { ...env, XDG_CACHE_HOME: cache } })).toMatchObject({ exitCode: 0 });
    expect(readdirSync(join(cache, 'xr/track-repos')).join()).not.toContain('runner');
  });

  test('it is a warning if xr cannot find out', async () => {
    const asksForRust = { 'Cargo.toml': (text) => text.replace('[package]\n', '[package]\nrust-version = "1.63"\n') };
    const { dir, env, runner } = await solutionWith('rust', asksForRust);
    rmSync(runner, { recursive: true });
    const { exitCode, xr } = await xrTest(dir, { env: { ...env, XDG_CACHE_HOME: tempDir() } });
    expect(exitCode).toBe(0);
    expect(xr.warnings).toContainEqual(expect.stringContaining('could not find out whether the site has Rust 1.63'));
  });
});

(await describeTrack('go'))('go on the site', () => {
  const goMod = (lines) => ({ 'go.mod': `module digitsum\n${lines}\n` });
  const verdictOn = async (changes) => {
    const { dir, env } = await solutionWith('go', changes, goMod('go 1.20'));
    return xrTest(dir, { env });
  };

  test('a module that the runner lacks fails the solution', async () => {
    const imports = { 'digit_sum.go': (text) => text.replace('\n', '\nimport _ "modules.test/set"\n') };
    const result = await verdictOn({ ...goMod('go 1.20\nrequire modules.test/set v1.0.0'), ...imports });
    expect(result).toMatchObject(lacks('modules.test/set'));
  });

  test("so does a go.mod that asks for a newer Go than the site's", async () => {
    const causes = [{ kind: 'newer-language', name: 'Go', version: '1.22', siteVersions: ['1.21.4'] }];
    expect(await verdictOn(goMod('go 1.22'))).toMatchObject({ exitCode: 1, xr: { causes } });
  });

  test("if the mentor's is too old as well, the error names both", async () => {
    const message = expect.stringMatching(/is too old: .*\n.*the site has Go 1\.21\.4, which is too old/);
    expect(await verdictOn(goMod('go 1.999'))).toMatchObject({ exitCode: 3, error: { message } });
  });
});

(await describeTrack('java'))('java on the site', () => {
  const SOURCE = 'src/main/java/DigitSum.java';
  const asksForJar = {
    'build.gradle': (text) => text.replace('dependencies {', '$&\n  implementation "test.jars:text:1.0"'),
  };

  test('a jar that the runner lacks fails a solution that uses it', async () => {
    const { dir, env } = await solutionWith('java', {
      ...asksForJar,
      [SOURCE]: (text) => `import jars.Text;\n${text}`,
    });
    expect(await xrTest(dir, { env })).toMatchObject(lacks('test.jars:text'));
  });

  test('and not one that only names it, since the site ignores the build file', async () => {
    const { dir, env } = await solutionWith('java', asksForJar);
    expect(await xrTest(dir, { env })).toMatchObject({
      exitCode: 0,
      stderr: expect.stringContaining('test.jars:text'),
    });
  });

  test("a student's own failing test is traced to its file, however short its name", async () => {
    const file = 'src/test/java/Mine.java';
    const own = 'class Mine {\n  @org.junit.jupiter.api.Test\n  void sum() { throw new AssertionError(); }\n}\n';
    const { xr, exitCode } = await xrTest(exercise('java/digit-sum', { [file]: own }));
    expect({ exitCode, ...xr }).toMatchObject({ exitCode: 1, causes: [{ kind: 'own-test', file }] });
    expect(xr.warnings.join()).not.toContain('were not run');
  });
});
