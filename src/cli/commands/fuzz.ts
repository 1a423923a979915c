import { Args, Flags } from '@oclif/core';
import { usageError } from '../../base/errors.ts';
import { XrCommand } from '../command.ts';
import { jsonFlag, runFlags, secondsFlag, TARGET_HELP, verdictFlags } from '../flags.ts';

const seedFlag = Flags.custom<number>({
  helpValue: 'N',
  parse: async (text) => {
    if (/^-?\d{1,15}$/.test(text)) return Number(text);
    throw usageError('usage', `--seed takes a whole number, not "${text}".`);
  },
});

export default class Fuzz extends XrCommand {
  static override summary = 'Search a passing solution for an input on which it is wrong';
  static override description = 'Shows the smallest failing input of each kind. The exit code is 1 if there is one.';
  static override examples = ['xr fuzz', 'xr fuzz --seed 7 --time 20'];
  static override args = { target: Args.string({ description: TARGET_HELP, ignoreStdin: true }) };
  static override flags = {
    seed: seedFlag({ summary: 'Draws other inputs (default: 1)' }),
    time: secondsFlag({ summary: 'Go on drawing inputs for this long (default: a fixed number of inputs)' }),
    tests: verdictFlags.tests,
    ...runFlags,
    ...jsonFlag,
  };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Fuzz);
    const { resolveWhileLoading } = await import('../../target/resolve-target.ts');
    const [target, { showFuzz }] = await resolveWhileLoading(
      args.target,
      () => import('../../features/fuzz/show-fuzz.ts'),
    );
    process.exitCode = await showFuzz(target, { ...flags, sandbox: !flags['no-sandbox'] });
  }
}
