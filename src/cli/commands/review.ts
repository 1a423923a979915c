import { Args, Flags } from '@oclif/core';
import { usageError } from '../../base/errors.ts';
import { XrCommand } from '../command.ts';
import { jsonFlag, runFlags, TARGET_HELP, verdictFlags } from '../flags.ts';

export default class Review extends XrCommand {
  static override summary = 'Test a solution and print a draft reply';
  static override description =
    'The draft is Markdown: the verdict, and the first failing test or the three best remarks from the notes. Nothing is posted.';
  static override examples = [
    'xr review',
    'xr review 3f2a9c0e5b7d4e1f8a6c2b9d0e4f7a13 --bench',
    'xr review --pick --edit --copy',
    'xr review --remark "closed form"',
  ];
  static override args = { target: Args.string({ description: TARGET_HELP, ignoreStdin: true }) };
  static override flags = {
    pick: Flags.boolean({ char: 'p', summary: "Tick the points in a list of the exercise's and the track's remarks" }),
    remark: Flags.string({
      char: 'r',
      helpValue: 'WORDS',
      multiple: true,
      multipleNonGreedy: true,
      summary: 'Also make the remark with these words in its heading',
    }),
    all: Flags.boolean({ summary: 'Make every point that applies, not only three' }),
    reuse: Flags.boolean({
      summary: 'Start from your reply to a solution that is nearly the same',
      exclusive: ['pick', 'remark'],
    }),
    bench: Flags.boolean({ summary: 'Add a comparison of speed, and what each suggestion gains' }),
    edit: Flags.boolean({ char: 'e', summary: 'Open the draft in your editor first' }),
    copy: Flags.boolean({ char: 'c', summary: 'Also put the draft on the clipboard' }),
    'no-test': Flags.boolean({ summary: 'Run nothing, and give no verdict', exclusive: ['bench'] }),
    ...jsonFlag,
    ...verdictFlags,
    ...runFlags,
  };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Review);
    if (flags.pick && !(await import('../../base/terminal/prompt.ts')).canPrompt())
      throw usageError('usage', '--pick needs a terminal. In a script, use: xr review --remark WORDS');
    const { resolveWhileLoading } = await import('../../target/resolve-target.ts');
    const [target, { review }] = await resolveWhileLoading(
      args.target,
      () => import('../../features/review/command/review.ts'),
    );
    const run = { sandbox: !flags['no-sandbox'], timeout: flags.timeout, tests: flags.tests, runner: flags.runner };
    await review(target, { ...flags, run, test: !flags['no-test'] });
  }
}
