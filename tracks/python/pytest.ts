import type { Context, Plan, TestContext } from '../../src/adapter/index.ts';
import { PYTHON } from './toolchain.ts';

// What the site's runner has. Python 3.8 stops at the release before.
const REQUIREMENTS = ['pytest>=8.3,<8.5', 'pytest-subtests>=0.13,<0.15'];
const PIP_INSTALL = ['-E', '-m', 'pip', 'install', '--only-binary=:all:', '--retries=1', '--no-input'];
const NEEDS_PYTEST = /^\s*(import|from) pytest\b|^(async )?def test|^class Test\w*(\((object)?\))?:/m;

class NotInstalled extends Error {}

/** The folders to import pytest from: xr's own, else the mentor's. None stands for plain unittest. */
export function* findPytest(context: TestContext): Plan<string[]> {
  let obstacle: string;
  try {
    return [yield* installPytest(context)];
  } catch (error) {
    if (!(error instanceof NotInstalled)) throw error;
    obstacle = `xr could not install its own pytest (${error.message})`;
  }
  const mentors = context.tool(PYTHON.name)?.facts.pytestFolders;
  if (mentors) {
    context.warn(`${obstacle}, so it used yours.`);
    return mentors.split('\n');
  }
  const needing = context.files.test.find((path) => NEEDS_PYTEST.test(context.copy.read(path) ?? ''));
  if (needing || context.runnerArgs.length > 0) {
    const problem = `${needing ?? 'What follows "--"'} needs pytest, and ${obstacle}.`;
    throw context.cannotRun(
      'toolchain_missing',
      `${problem} Install it: pip install pytest (or: apt install python3-pytest)`,
    );
  }
  context.warn(`${obstacle}, so it used plain unittest.`);
  return [];
}

function* installPytest(context: Context): Plan<string> {
  const python = context.tool(PYTHON.name);
  const installed = yield* context.cached('pytest', [REQUIREMENTS, python?.version], function* (folder) {
    if (context.offline) throw new NotInstalled('it is set to offline');
    if (!python?.facts.hasPip) throw new NotInstalled('Python has no pip');
    const { ok, output } = yield {
      kind: 'fetch',
      title: 'Installing pytest',
      command: PYTHON.name,
      args: [...PIP_INSTALL, '--target', folder.path(), ...REQUIREMENTS],
      // Of the mentor's settings for pip, these would refuse a folder as the target.
      env: { PIP_USER: '0', PIP_REQUIRE_VIRTUALENV: '0', PIP_DISABLE_PIP_VERSION_CHECK: '1' },
      mayFail: true,
    };
    if (!ok) throw new NotInstalled(`pip says: ${output.trim().split('\n').at(-1)}`);
  });
  return installed.path();
}
