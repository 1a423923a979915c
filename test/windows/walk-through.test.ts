import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { standIn, UUID } from '../support/site.ts';
import { mentor, writeFiles } from '../support/xr.ts';

/** The xr.cmd that npm installed: see .ci/test-windows. */
const COMMAND = process.env.XR_TEST_COMMAND;

const TESTS = `import unittest
from isogram import is_isogram

class IsogramTest(unittest.TestCase):
    def test_no_letter_twice(self):
        self.assertIs(is_isogram("lumberjacks"), True)

    def test_a_letter_twice(self):
        self.assertIs(is_isogram("eleven"), False, "déjà vu")
`;
const solutionWith = (letters) =>
  `def is_isogram(string):\r\n    letters = ${letters}\r\n    if len(letters) == len(set(letters)):\r\n        return True\r\n    else:\r\n        return False\r\n`;

test.runIf(COMMAND)('the installed xr takes a Python solution from the download to the reply', async () => {
  const server = await standIn();
  const user = mentor({ XR_API: server.api, XR_TOKEN: server.token, XR_OFFLINE: 'false' });
  // Only the folders that Windows itself names, and each with spaces and accents.
  const home = writeFiles(join(user.home, 'Zoë Müller'), { 'Temp é/.keep': '' });
  const env = Object.fromEntries(Object.entries(user.env).filter(([name]) => !/^XDG_|^XR_WORKSPACE/.test(name)));
  const temporary = join(home, 'Temp é');
  Object.assign(env, { USERPROFILE: home, LOCALAPPDATA: join(home, 'App Data'), TEMP: temporary, TMP: temporary });
  const xr = async (args, exitCode = 0) => {
    const result = await execa(COMMAND, args, { cwd: home, env, extendEnv: false, reject: false, all: true });
    expect(result.exitCode, `xr ${args.join(' ')}\n${result.all}`).toBe(exitCode);
    return result.stdout;
  };
  const json = async (args, exitCode) => JSON.parse(await xr([...args, '--json'], exitCode));
  const submit = (solution) => {
    const config = JSON.stringify({ files: { solution: ['isogram.py'], test: ['isogram_test.py'] } });
    const files = { '.exercism/config.json': config, 'isogram.py': solution, 'isogram_test.py': TESTS };
    server.publish({ id: UUID, track: 'python', exercise: 'isogram', handle: 'student', files });
  };

  submit(solutionWith('[]'));
  server.site.ask(UUID, 'Is this right?', 60);
  const dir = join(home, 'Exercism/users/student/python/isogram');
  await xr(['download', UUID]);
  expect(readFileSync(join(dir, 'isogram.py'), 'utf8')).toBe(solutionWith('[]'));
  expect(await json(['test'], 1)).toMatchObject({
    tests: [{ status: 'pass' }, { status: 'fail', message: expect.stringContaining('déjà vu') }],
    xr: { dir, sandbox: 'none', warnings: [expect.stringContaining('Running without a sandbox')] },
  });

  submit(solutionWith('[letter for letter in string.lower() if letter.isalpha()]'));
  expect(await xr([UUID])).toContain('2 of 2 tests passed');
  expect(await xr(['review'])).toContain('return len(letters) == len(set(letters))');
  expect(await xr(['bench', '--time', '1'])).toMatch(/\d ?(ns|µs|ms)/);

  const reply = 'Très bien, “Zoë”!';
  writeFiles(home, { 'réponse 1.md': Buffer.from(`\ufeff${reply}\r\n`, 'utf16le') });
  await xr(['reply', '--file', 'réponse 1.md', '--yes']);
  expect(await xr(['thread'])).toContain(reply);
});
