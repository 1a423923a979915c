import { Args } from '@oclif/core';
import { XrCommand } from '../../command.ts';
import { TOPIC_HELP } from '../../flags.ts';

export default class NoteEdit extends XrCommand {
  static override summary = 'Write or change a note of your own';
  static override description =
    'Short forms: `xr e` and `xr edit`. Opens $VISUAL or $EDITOR on your note, a copy of the bundled one, or a template.';
  static override examples = ['xr note edit', 'xr note edit rust/lifetimes', 'xr note edit general/greeting'];
  static override args = { topic: Args.string({ description: TOPIC_HELP, ignoreStdin: true }) };

  async run(): Promise<void> {
    const { args } = await this.parse(NoteEdit);
    const { editNote } = await import('../../../features/notes/edit.ts');
    await editNote(args.topic);
  }
}
