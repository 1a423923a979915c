import { run } from '@oclif/core';
import { normaliseArguments } from '../arguments.ts';
import { XrCommand } from '../command.ts';

export default class Demo extends XrCommand {
  static override summary = 'See xr at work, without an account';
  static override description =
    'Serves a small JavaScript exercise from a stand-in for Exercism on this machine, and takes it through the real ' +
    'commands in a temporary workspace. The first run installs Jest into the cache. Your settings stay as they are.';
  static override examples = ['xr demo'];

  async run(): Promise<void> {
    await this.parse(Demo);
    const { playDemo } = await import('../../features/demo/demo.ts');
    const ids = this.config.commands.map(({ id }) => id);
    await playDemo((argv) => run(normaliseArguments(argv, ids), this.config));
  }
}
