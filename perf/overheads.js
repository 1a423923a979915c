// What xr costs by itself: starting, sandboxing a step, and growing with the workspace and the number of tests.
import { join } from 'node:path';
import { execa } from 'execa';
import { startStandIn } from '../src/features/demo/stand-in.ts';
import { openWorkbench } from '../src/run/workbench/workbench.ts';
import { readSolution } from '../src/workspace/solution.ts';
import python from '../tracks/python/index.ts';
import { CACHE, freshFolder, isolatedXr, ms, printHeader, printRow, race, times, writeAll } from './measure.js';

function pythonExercise(testCount) {
  const tests = Array.from(
    { length: testCount },
    (_, index) => `    def test_${index}(self): self.assertEqual(same(${index}), ${index})\n`,
  );
  return {
    'same.py': 'def same(value):\n    return value\n',
    'same_test.py': `import unittest\nfrom same import same\nclass SameTest(unittest.TestCase):\n${tests.join('')}`,
  };
}

const onDisk = (testCount) =>
  writeAll(freshFolder(), {
    ...pythonExercise(testCount),
    '.exercism/metadata.json': '{"track":"python","exercise":"same"}',
  });

export async function measureStartUp() {
  const { xr } = isolatedXr();
  const commands = {
    'node -e 0': () => execa(process.execPath, ['-e', '0']),
    'xr --help': () => xr(['--help']),
    'xr note rust/luhn': () => xr(['note', 'rust/luhn']),
  };
  const took = await race(commands, 21);
  printHeader('Command', 'Time', 'Over bare Node');
  for (const [name, time] of Object.entries(took)) printRow(`\`${name}\``, ms(time), times(time / took['node -e 0']));
}

export async function measureSandbox() {
  Object.assign(process.env, { XDG_CACHE_HOME: CACHE, XR_SANDBOX: 'require' });
  function* oneStep() {
    yield { kind: 'run', title: 'Timing a step', command: '/usr/bin/true', args: [] };
  }
  const open = (sandbox) => openWorkbench(readSolution(onDisk(1)), python, { sandbox, warn: console.error });
  const [inside, outside] = [await open(true), await open(false)];
  const took = await race({ inside: () => inside.run(oneStep()), outside: () => outside.run(oneStep()) }, 41);
  printHeader('One step, sandboxed', 'Not sandboxed', 'Added');
  printRow(ms(took.inside), ms(took.outside), ms(took.inside - took.outside));
}

export async function measureScale() {
  const site = await startStandIn();
  const connected = () => isolatedXr({ XR_API: site.api, XR_TOKEN: site.token });
  const [empty, crowded] = [connected(), connected()];
  for (let index = 0; index < 1000; index++) {
    const metadata = JSON.stringify({
      track: 'python',
      exercise: 'same',
      id: String(index).padStart(32, 'f'),
      handle: `s${index}`,
    });
    writeAll(join(crowded.home, `workspace/users/s${index}/python/same`), {
      ...pythonExercise(5),
      '.exercism/metadata.json': metadata,
    });
  }
  let students = 0;
  function downloadAndTest({ xr }) {
    const id = String(++students).padStart(32, '0');
    site.publish({ id, track: 'python', exercise: 'same', handle: `new${students}`, files: pythonExercise(5) });
    return xr([id, '--no-lint']);
  }
  const [few, many] = [onDisk(50), onDisk(5000)];
  const workspace = await race({ small: () => downloadAndTest(empty), large: () => downloadAndTest(crowded) }, 5);
  const tests = await race(
    { small: () => empty.xr([few, '--no-lint']), large: () => empty.xr([many, '--no-lint']) },
    5,
  );
  site.close();
  printHeader('A verdict with', 'Small', 'Large', 'Ratio');
  printRow(
    '0 and 1,000 downloaded solutions',
    ms(workspace.small),
    ms(workspace.large),
    times(workspace.large / workspace.small),
  );
  printRow('50 and 5,000 Python tests', ms(tests.small), ms(tests.large), times(tests.large / tests.small));
}
