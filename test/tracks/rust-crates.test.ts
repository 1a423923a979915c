import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageServer } from '../support/package-server.ts';
import { describeTrack } from '../support/toolchains.ts';
import { exercise, tempDir, writeFiles, xrTest } from '../support/xr.ts';

const describeRust = await describeTrack('rust');

const sourceReplacement = (url) =>
  `[source.crates-io]\nreplace-with = "mirror"\n[source.mirror]\nregistry = "sparse+${url}/"\n`;

/** A mentor with an empty cache, whose cargo is set to a registry that holds the crate `base`. */
async function mentorWithRegistry() {
  const registry = await packageServer();
  const source = writeFiles(tempDir(), {
    'base-1.0.0/Cargo.toml': '[package]\nname = "base"\nversion = "1.0.0"\n',
    'base-1.0.0/src/lib.rs': 'pub const TEN: i64 = 10;\n',
  });
  const archive = execFileSync('tar', ['-czf', '-', '-C', source, 'base-1.0.0']);
  const cksum = createHash('sha256').update(archive).digest('hex');
  Object.assign(registry.files, {
    '/config.json': JSON.stringify({ dl: `${registry.url}/files` }),
    '/ba/se/base': JSON.stringify({ name: 'base', vers: '1.0.0', deps: [], features: {}, cksum }),
    '/files/base/1.0.0/download': archive,
  });
  const CARGO_HOME = writeFiles(tempDir(), { 'config.toml': sourceReplacement(registry.url) });
  return { registry, env: { XR_OFFLINE: 'false', XDG_CACHE_HOME: join(tempDir(), 'a cache'), CARGO_HOME } };
}

describeRust('rust crates', () => {
  test("come once from the mentor's registry, whatever the student configured", async () => {
    const { registry, env } = await mentorWithRegistry();
    const students = await packageServer();
    const tools = tempDir();
    const [canary, wrapper] = [join(tools, 'canary'), join(tools, 'wrapper')];
    writeFiles(tools, { wrapper: `#!/bin/sh\ntouch '${canary}'\nexec "$@"\n` });
    chmodSync(wrapper, 0o755);
    const dir = exercise('rust/digit-sum', {
      'Cargo.toml': (text) => `${text}radix = { package = "base", version = "1" }\n`,
      'src/lib.rs': (text) => text.replaceAll('10', 'radix::TEN'),
      '.cargo/config.toml': `build.rustc-wrapper = '${wrapper}'\n${sourceReplacement(students.url)}`,
      'rust-toolchain.toml': `[toolchain]\npath = '${tools}'\n`,
      'Cargo.lock': 'not a lock file',
    });
    expect(await xrTest(dir, { env, args: ['--no-sandbox'], lint: true })).toMatchObject({ exitCode: 0 });
    expect(registry.requests).toContain('/files/base/1.0.0/download');
    expect(students.requests).toEqual([]);
    expect(existsSync(canary)).toBe(false);
    expect(await xrTest(dir, { env: { ...env, XR_OFFLINE: 'true' } })).toMatchObject({ exitCode: 0 });
  });

  test('reach the tests and the build script', async () => {
    const { env } = await mentorWithRegistry();
    const dir = exercise('rust/digit-sum', {
      'Cargo.toml': (text) => `${text}[dev-dependencies]\nbase = "1"\n[build-dependencies]\nbase = "1"\n`,
      'build.rs': 'fn main() { assert_eq!(base::TEN, 10); }',
      'tests/digit_sum.rs': (text) => text.replace('10', 'base::TEN'),
    });
    expect(await xrTest(dir, { env })).toMatchObject({ exitCode: 0 });
  });

  test("are shared, out of the reach of a student's build script", async () => {
    const { env } = await mentorWithRegistry();
    const manifest = { 'Cargo.toml': (text) => `${text}base = "1"\n` };
    const spoils = `fn main() {
      for entry in std::fs::read_dir(std::env::var("OUT_DIR").unwrap() + "/../../../deps").unwrap() {
        let path = entry.unwrap().path();
        if path.to_string_lossy().contains("libbase") { std::fs::write(path, "spoilt").unwrap(); }
      }
    }`;
    await xrTest(exercise('rust/digit-sum', { ...manifest, 'build.rs': spoils }), { env, lint: true });
    const later = { ...manifest, 'src/lib.rs': (text) => text.replaceAll('10', 'base::TEN') };
    const result = await xrTest(exercise('rust/digit-sum', later), { env: { ...env, XR_OFFLINE: 'true' } });
    expect(result.exitCode).toBe(0);
  });

  test.each(['base = "0.999"', 'absent = "1"', 'base = { version = "1", features = ["absent"] }', 'base = "one"'])(
    "are the student's fault where the registry has no %s",
    async (line) => {
      const { env } = await mentorWithRegistry();
      const result = await xrTest(exercise('rust/digit-sum', { 'Cargo.toml': (text) => `${text}${line}\n` }), { env });
      expect(result).toMatchObject({ exitCode: 1, message: expect.stringMatching(/^Cargo\.toml asks for/) });
      expect(result.message).not.toContain('xr_stand_in');
    },
  );

  test.each(['git', 'registry-index'])('are not taken from a %s', async (key) => {
    const { env } = await mentorWithRegistry();
    const students = await packageServer();
    const dependency = `[target.'cfg(all())'.dev_dependencies]\nbase = { version = "1", ${key} = "${students.url}" }\n`;
    const result = await xrTest(exercise('rust/digit-sum', { 'Cargo.toml': (text) => text + dependency }), { env });
    expect(result).toMatchObject({ exitCode: 3, error: { message: expect.stringContaining(`${key} dependency`) } });
    expect(students.requests).toEqual([]);
  });
});
