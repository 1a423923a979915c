import { Args } from '@oclif/core';
import { XrCommand } from '../../command.ts';
import { TARGET_HELP } from '../../flags.ts';

export default class BenchEdit extends XrCommand {
  static override summary = "Edit your own benchmark for a solution's exercise";
  static override description = 'A new file starts as the bundled benchmark, or else as a template that runs as it is.';
  static override examples = ['xr bench edit'];
  static override args = { target: Args.string({ description: TARGET_HELP, ignoreStdin: true }) };

  async run(): Promise<void> {
    const { args } = await this.parse(BenchEdit);
    const { resolveTarget } = await import('../../../target/resolve-target.ts');
    const { editBenchmark } = await import('../../../features/bench/edit.ts');
    await editBenchmark((await resolveTarget(args.target)).solution);
  }
}
