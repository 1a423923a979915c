import { Args, Flags } from '@oclif/core';
import { XrCommand } from '../command.ts';
import { runFlags, TARGET_HELP } from '../flags.ts';

export default class Reply extends XrCommand {
  static override summary = 'Write a reply, and post it to the student';
  static override description =
    'Opens the draft in your editor, shows the result, and asks before it posts. On a request it first asks to lock ' +
    'it, and shows the question. Without a terminal, a post needs both --file and --yes.';
  static override examples = [
    'xr reply',
    'xr reply --finish',
    'xr reply --nothing-to-do',
    'xr reply --amend',
    'xr reply --file reply.md --yes',
  ];
  static override args = { target: Args.string({ description: TARGET_HELP, ignoreStdin: true }) };
  static override flags = {
    file: Flags.string({ helpValue: 'FILE', summary: 'Take the Markdown from this file, not from the editor' }),
    yes: Flags.boolean({
      char: 'y',
      summary: 'With --file: lock and post without asking. With only --finish: post nothing',
    }),
    finish: Flags.boolean({ summary: 'Then end the discussion, for good. A terminal always asks first' }),
    'nothing-to-do': Flags.boolean({ summary: 'Pass the turn without a post', exclusive: ['file', 'amend', 'insert'] }),
    amend: Flags.boolean({ summary: 'Change your last post', exclusive: ['finish', 'insert'] }),
    insert: Flags.string({
      helpValue: 'WORDS',
      summary: 'Add your latest sent paragraph with these words to the draft',
      exclusive: ['file'],
    }),
    ...runFlags,
  };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Reply);
    const { reply } = await import('../../features/mentoring/reply/reply.ts');
    await reply(args.target, { ...flags, nothingToDo: flags['nothing-to-do'], sandbox: !flags['no-sandbox'] });
  }
}
