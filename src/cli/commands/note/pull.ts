import { Args } from '@oclif/core';
import { XrCommand } from '../../command.ts';
import { TOPIC_HELP } from '../../flags.ts';

export default class NotePull extends XrCommand {
  static override summary = "Fetch your note on an exercise from the site's scratchpad";
  static override description = 'If both have changed, xr keeps both and overwrites neither.';
  static override examples = ['xr note pull', 'xr note pull rust/luhn'];
  static override args = { topic: Args.string({ description: TOPIC_HELP, ignoreStdin: true }) };

  async run(): Promise<void> {
    const { args } = await this.parse(NotePull);
    const { pullNote } = await import('../../../features/mentoring/scratchpad.ts');
    await pullNote(args.topic);
  }
}
