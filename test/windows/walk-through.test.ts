import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { standIn, UUID } from '../support/site.ts';
import { mentor, writeFiles } from '../support/xr.ts';

/** bin/xr.js of the package that .ci/test-windows installs. */
const INSTALLED = process.env.XR_TEST_INSTALLED;

const SLOW = { timeout: 800_000 };

const TESTS = `import unittest
from acronym import abbreviate

class AcronymTest(unittest.TestCase):
    def test_words(self):
        self.assertEqual(abbreviate("GNU Image Manipulation Program"), "GIMP")

    def test_hyphens(self):
        self.assertEqual(abbreviate("Complementary metal-oxide semiconductor"), "CMOS", "déjà vu")
`;
const NOTE = '# Acronym\n\n## Patterns\n<!-- when: re.findall($$$) -->\n\nUne expression régulière.\n';
const solutionWith = (words) =>
  `import re\r\n\r\ndef abbreviate(words):\r\n    return "".join(word[0] for word in ${words}).upper()\r\n`;
const FAILS = solutionWith('words.split()');
const ONLY_PASSES = solutionWith('words.replace("-", " ").split()[:4]');
const IS_RIGHT = solutionWith('re.findall(r"[A-Za-z][^\\s-]*", words)');

test.runIf(INSTALLED)('the installed xr takes a Python solution from the download to the reply', SLOW, async () => {
  const server = await standIn();
  const user = mentor({ XR_API: server.api, XR_TOKEN: server.token, XR_OFFLINE: 'false' });
  // Only the folders that Windows itself names, and each with spaces and accents.
  const home = writeFiles(join(user.home, 'Zoë Müller'), { 'Temp é/.keep': '' });
  const env = Object.fromEntries(Object.entries(user.env).filter(([name]) => !/^XDG_|^XR_WORKSPACE/.test(name)));
  const temporary = join(home, 'Temp é');
  Object.assign(env, { USERPROFILE: home, LOCALAPPDATA: join(home, 'App Data'), TEMP: temporary, TMP: temporary });
  const xr = async (args, exitCode = 0) => {
    const result = await execa(process.execPath, [INSTALLED, ...args], {
      cwd: home,
      env,
      extendEnv: false,
      reject: false,
      all: true,
    });
    expect(result.exitCode, `xr ${args.join(' ')}\n${result.all}`).toBe(exitCode);
    return result.stdout;
  };
  const json = async (args, exitCode) => JSON.parse(await xr([...args, '--json'], exitCode));
  const submit = (solution) => {
    const config = JSON.stringify({ files: { solution: ['acronym.py'], test: ['acronym_test.py'] } });
    const files = { '.exercism/config.json': config, 'acronym.py': solution, 'acronym_test.py': TESTS };
    server.publish({ id: UUID, track: 'python', exercise: 'acronym', handle: 'student', files });
  };

  submit(FAILS);
  server.site.ask(UUID, 'Is this right?', 60);
  const dir = join(home, 'Exercism/users/student/python/acronym');
  await xr(['download', UUID]);
  expect(readFileSync(join(dir, 'acronym.py'), 'utf8')).toBe(FAILS);
  expect(await json(['test'], 1)).toMatchObject({
    tests: [{ status: 'pass' }, { status: 'fail', message: expect.stringContaining('déjà vu') }],
    // A warning about pytest would mean that pip could not install it.
    xr: { dir, sandbox: 'none', warnings: expect.not.arrayContaining([expect.stringContaining('pytest')]) },
  });

  submit(ONLY_PASSES);
  expect(await xr(['fuzz', UUID], 1)).toContain('abbreviate(');

  submit(IS_RIGHT);
  expect(await xr([UUID])).toContain('2 of 2 tests passed');
  await xr(['fuzz']);
  writeFiles(home, { 'App Data/xr/Data/notes/python/acronym.md': NOTE });
  expect(await xr(['review', '--all'])).toContain('Une expression régulière.');
  expect(await xr(['bench', '--time', '1'])).toMatch(/\d ?(ns|µs|ms)/);

  const reply = 'Très bien, “Zoë”!';
  writeFiles(home, { 'réponse 1.md': Buffer.from(`\ufeff${reply}\r\n`, 'utf16le') });
  await xr(['reply', '--file', 'réponse 1.md', '--yes']);
  expect(await xr(['thread'])).toContain(reply);
});
