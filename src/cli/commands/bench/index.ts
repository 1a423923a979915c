import { Args, Flags } from '@oclif/core';
import { XrCommand } from '../../command.ts';
import { jsonFlag, runFlags, secondsFlag, TARGET_HELP } from '../../flags.ts';

export default class Bench extends XrCommand {
  static override summary = 'Benchmark a solution, and compare it with others';
  static override description = 'Short form: `xr b`. A solution must pass its tests before it is timed.';
  static override examples = [
    'xr bench',
    'xr bench --profile',
    'xr bench --against community:3',
    'xr bench --against previous --markdown',
  ];
  static override args = { target: Args.string({ description: TARGET_HELP, ignoreStdin: true }) };
  static override flags = {
    against: Flags.string({
      char: 'a',
      summary:
        "A TARGET, example, approaches, community[:N], previous, mine, all or none (default: mine, previous and the track's best)",
      helpValue: 'X',
      multiple: true,
      multipleNonGreedy: true,
    }),
    source: Flags.option({ options: ['custom', 'exercise', 'tests'] as const })({
      summary: 'Where the cases come from (default: the first that exists)',
    }),
    time: secondsFlag({ summary: 'The most time for all the timing, after the builds (default: 5 for each solution)' }),
    profile: Flags.boolean({ summary: "Show the solution's hottest lines" }),
    force: Flags.boolean({ summary: 'Time solutions that fail their tests too' }),
    markdown: Flags.boolean({ summary: 'Print a table for a reply, without names', exclusive: ['json'] }),
    verbose: Flags.boolean({ char: 'v', summary: 'Show every case, with its spread' }),
    ...runFlags,
    ...jsonFlag,
  };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Bench);
    const { resolveWhileLoading } = await import('../../../target/resolve-target.ts');
    const [target, { showBench }] = await resolveWhileLoading(
      args.target,
      () => import('../../../features/bench/show-bench.ts'),
    );
    process.exitCode = await showBench(target, { ...flags, sandbox: !flags['no-sandbox'] });
  }
}
