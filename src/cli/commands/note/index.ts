import { Args, Flags } from '@oclif/core';
import { XrCommand } from '../../command.ts';
import { TOPIC_HELP } from '../../flags.ts';

export default class NoteShow extends XrCommand {
  static override summary = 'Show a mentoring note';
  static override description =
    "An exercise's note ends with the track's approaches and example. " +
    'Short forms: `xr n` and `xr notes`. Piped, the note is plain Markdown, ready to paste.';
  static override examples = ['xr note', 'xr note rust/luhn', 'xr note --section "closed form" --copy'];
  static override args = { topic: Args.string({ description: TOPIC_HELP, ignoreStdin: true }) };
  static override flags = {
    section: Flags.string({ char: 's', helpValue: 'NAME', summary: 'Only the remark with these words in its heading' }),
    copy: Flags.boolean({ char: 'c', summary: 'Also put it on the clipboard, with wrapped lines joined' }),
    raw: Flags.boolean({ summary: 'Print the Markdown, even in a terminal' }),
  };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(NoteShow);
    const { showNote } = await import('../../../features/notes/show.ts');
    await showNote(args.topic, flags);
  }
}
