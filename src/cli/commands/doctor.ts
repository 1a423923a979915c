import { Args } from '@oclif/core';
import { EXIT } from '../../base/errors.ts';
import { XrCommand } from '../command.ts';
import { jsonFlag } from '../flags.ts';

export default class Doctor extends XrCommand {
  static override summary = 'Check the settings, token, API, sandbox, editor and toolchains';
  static override description = 'Each problem comes with its fix. Exits 3 if one keeps xr from doing its job.';
  static override examples = ['xr doctor', 'xr doctor java kotlin'];
  static override strict = false;
  static override args = {
    track: Args.string({
      description: 'tracks to check (default: go, javascript, python, rust, typescript and those in the workspace)',
      ignoreStdin: true,
    }),
  };
  static override flags = jsonFlag;

  async run(): Promise<void> {
    const { argv, flags } = await this.parse(Doctor);
    const { examine } = await import('../../features/doctor/doctor.ts');
    if (!(await examine(argv.map(String), flags.json))) process.exitCode = EXIT.unable;
  }
}
