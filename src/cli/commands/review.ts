import { Args, Flags } from '@oclif/core';
import { XrCommand } from '../command.ts';
import { runFlags, TARGET_HELP } from '../flags.ts';

export default class Review extends XrCommand {
  static override summary = 'Test a solution and print a draft reply';
  static override description =
    'The draft is Markdown: the verdict, the first failing test, a few lint findings, and the remarks from the notes that apply. Nothing is posted.';
  static override examples = [
    'xr review',
    'xr review 3f2a9c0e5b7d4e1f8a6c2b9d0e4f7a13 --bench',
    'xr review --edit --copy',
  ];
  static override args = { target: Args.string({ description: TARGET_HELP, ignoreStdin: true }) };
  static override flags = {
    bench: Flags.boolean({ summary: 'Add a comparison with your solution and the previous iteration' }),
    edit: Flags.boolean({ char: 'e', summary: 'Open the draft in your editor first' }),
    copy: Flags.boolean({ char: 'c', summary: 'Also put the draft on the clipboard' }),
    ...runFlags,
  };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Review);
    const { resolveWhileLoading } = await import('../../target/resolve-target.ts');
    const [target, { review }] = await resolveWhileLoading(
      args.target,
      () => import('../../features/review/review.ts'),
    );
    await review(target, { ...flags, sandbox: !flags['no-sandbox'] });
  }
}
