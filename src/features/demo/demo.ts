import { temporaryFolder } from '../../base/system/cleanup.ts';
import { packageRoot } from '../../base/system/paths.ts';
import { paint, print, wrapped } from '../../base/terminal/output.ts';
import { SCENES } from './script.ts';
import { setStage } from './stage.ts';
import { startStandIn } from './stand-in.ts';

/** Plays the scenes through the real commands, and stops at the first that does not end as it should. */
export async function playDemo(runCommand: (argv: string[]) => Promise<unknown>): Promise<void> {
  const standIn = await startStandIn();
  const home = temporaryFolder('xr-demo-').path;
  Object.assign(process.env, setStage(home, standIn));
  process.chdir(home);
  // The demo plays by itself, so its commands must not wait for a key.
  process.stdin.isTTY = false;
  try {
    print(
      wrapped(
        'This demo needs no account: it talks to a stand-in for Exercism on this machine, in a temporary folder.',
      ),
    );
    for (const { story, before, command, exitCode = 0 } of SCENES) {
      before?.(standIn.site);
      print(`\n${paint('cyan', wrapped(`# ${story}`, 2))}\n${paint('bold', `$ xr ${command.join(' ')}`)}`);
      await runCommand(command);
      if ((process.exitCode ?? 0) !== exitCode) return;
      process.exitCode = 0;
    }
    print(wrapped('\nTo begin with real solutions, run `xr doctor`: it says what is left to set up.'));
  } finally {
    standIn.close();
    // Windows cannot remove the current folder.
    process.chdir(packageRoot);
  }
}
