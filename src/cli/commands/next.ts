import { Args, Flags } from '@oclif/core';
import { XrCommand } from '../command.ts';
import { runFlags } from '../flags.ts';

export default class Next extends XrCommand {
  static override summary = 'Open the desk on the next student: read, test, reply';
  static override description =
    'Takes the oldest discussion that awaits you, else the oldest request. A terminal shows it on a full-screen ' +
    'desk, where ? lists the keys. Without one, xr prints the code, changes, verdict, thread and draft, and stops.';
  static override examples = ['xr next', 'xr next rust', 'xr next --student ada'];
  static override args = {
    track: Args.string({
      description: 'such as rust (default: the tracks that you mentor), or a TARGET to start with',
      ignoreStdin: true,
    }),
  };
  static override flags = {
    student: Flags.string({ helpValue: 'HANDLE', summary: 'Start with this student, and undo a skip of theirs' }),
    ...runFlags,
  };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Next);
    const { next } = await import('../../features/mentoring/next/next.ts');
    await next(
      { argument: args.track, student: flags.student },
      { sandbox: !flags['no-sandbox'], timeout: flags.timeout },
    );
  }
}
