import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '../../base/system/cleanup.ts';
import { writeAtomically } from '../../base/system/files.ts';
import { dataDir, packageRoot } from '../../base/system/paths.ts';
import { paint, print } from '../../base/terminal/output.ts';
import { readIteration } from '../../workspace/snapshot.ts';
import { DEMO_SOLUTION, SCENES } from './script.ts';
import { type StandIn, startStandIn } from './stand-in.ts';

/** Plays the scenes through the real commands, and stops at the first that does not succeed. */
export async function playDemo(runCommand: (argv: string[]) => Promise<unknown>): Promise<void> {
  const standIn = await startStandIn();
  moveInto(temporaryFolder('xr-demo-').path, standIn);
  try {
    print('This demo needs no account: it talks to a stand-in for Exercism on this machine, in a temporary folder.');
    for (const { story, submits, command } of SCENES) {
      if (submits) standIn.publish({ ...DEMO_SOLUTION, files: filesWith(submits) });
      print(`\n${paint('cyan', `# ${story}`)}\n${paint('bold', `$ xr ${command.join(' ')}`)}`);
      await runCommand(command);
      if (process.exitCode) return;
    }
    print('\nTo begin with real solutions, run `xr doctor`: it says what is left to set up.');
  } finally {
    standIn.close();
    // Windows cannot remove the current folder.
    process.chdir(packageRoot);
  }
}

/** Points everything that xr keeps, except its cache of packages, at a temporary folder. */
function moveInto(home: string, { api, token }: StandIn): void {
  const { no_proxy, NO_PROXY } = process.env;
  const unproxied = no_proxy || NO_PROXY;
  Object.assign(process.env, {
    XR_API: api,
    XR_TOKEN: token,
    XR_WORKSPACE: join(home, 'workspace'),
    XR_DATA_DIR: join(home, 'data'),
    XR_NOTES: join(packageRoot, 'demo/notes'),
    XR_CD_FILE: '',
    PAGER: '',
    no_proxy: unproxied === '*' ? unproxied : [unproxied, new URL(api).hostname].filter(Boolean).join(','),
  });
  // A copy would keep the modes of a read-only package.
  for (const [path, bytes] of readIteration(join(packageRoot, 'demo/data')))
    writeAtomically(join(dataDir(), path), bytes);
  process.chdir(home);
}

function filesWith(iteration: string): Record<string, Buffer> {
  const exercise = Object.fromEntries(readIteration(join(packageRoot, 'demo/exercise')));
  return {
    ...exercise,
    [`${DEMO_SOLUTION.exercise}.js`]: readFileSync(join(packageRoot, 'demo/iterations', iteration)),
  };
}
