import { Args, Flags } from '@oclif/core';
import { EXIT } from '../../base/errors.ts';
import { splitAtDoubleDash } from '../arguments.ts';
import { XrCommand } from '../command.ts';
import { jsonFlag, runFlags, TARGET_HELP, verdictFlags } from '../flags.ts';

export default class Test extends XrCommand {
  static override summary = 'Download a solution if need be, run all of its tests, then lint it';
  static override description = 'Short forms: `xr TARGET` and `xr t`. Arguments after `--` go to the test runner.';
  static override examples = [
    'xr 3f2a9c0e5b7d4e1f8a6c2b9d0e4f7a13',
    'xr exercism download --uuid=3f2a9c0e5b7d4e1f8a6c2b9d0e4f7a13',
    'xr test --watch',
    'xr test --optional',
    'xr test --verbose -- -k empty',
  ];
  static override args = { target: Args.string({ description: TARGET_HELP, ignoreStdin: true }) };
  static override flags = {
    optional: Flags.boolean({ summary: "Also run the track's optional tests, which never decide the verdict" }),
    'no-lint': Flags.boolean({ summary: 'Leave out the linter' }),
    verbose: Flags.boolean({ char: 'v', summary: 'Show each command, its raw output, and every failure in full' }),
    watch: Flags.boolean({ char: 'w', summary: 'Run again whenever a file is saved', exclusive: ['json'] }),
    ...verdictFlags,
    ...runFlags,
    ...jsonFlag,
  };

  async run(): Promise<void> {
    const [own, runnerArgs] = splitAtDoubleDash(this.argv);
    const { args, flags } = await this.parse(Test, own);
    const { resolveWhileLoading } = await import('../../target/resolve-target.ts');
    const load = () => import('../../features/test/show-tests.ts');
    const [target, { showTests }] = await resolveWhileLoading(args.target, load, {
      early: !flags.watch,
      onListing: ({ track }) => void load().then(({ preloadTrack }) => preloadTrack(track)),
    });
    const options = { ...flags, lint: !flags['no-lint'], sandbox: !flags['no-sandbox'], runnerArgs };
    if (flags.watch) return (await import('../../features/test/watch.ts')).watchTests(target, options);
    const result = await showTests(target, options);
    process.exitCode = result.status === 'pass' ? EXIT.done : EXIT.solutionAtFault;
  }
}
