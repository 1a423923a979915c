import { Args, Flags } from '@oclif/core';
import { XrCommand } from '../../command.ts';
import { TOPIC_HELP } from '../../flags.ts';

export default class NotePush extends XrCommand {
  static override summary = "Put your note on an exercise on the site's scratchpad";
  static override description =
    'Only you see the scratchpad. If both have changed, xr keeps both and overwrites neither.';
  static override examples = ['xr note push', 'xr note push rust/luhn --merged'];
  static override args = { topic: Args.string({ description: TOPIC_HELP, ignoreStdin: true }) };
  static override flags = {
    merged: Flags.boolean({
      summary: "After both had changed: your note has all that you want of the scratchpad's copy",
    }),
  };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(NotePush);
    const { pushNote } = await import('../../../features/mentoring/scratchpad.ts');
    await pushNote(args.topic, flags.merged);
  }
}
