import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Adapter, Lint, TestReport } from '../../adapter/index.ts';
import { unableError, usageError, XrError } from '../../base/errors.ts';
import { writeAtomically } from '../../base/system/files.ts';
import { cacheDir } from '../../base/system/paths.ts';
import { advise } from '../../base/terminal/output.ts';
import { digest } from '../../base/text/digest.ts';
import { lastLines } from '../../base/text/format.ts';
import { readLimits } from '../process/limits.ts';
import type { Runner, RunnerInput, RunOptions, TestRun } from '../runner.ts';
import { hasInternalNetwork } from '../site/limits.ts';
import { showingProgress } from '../workbench/progress.ts';
import { withoutFolders } from '../workbench/working-copy.ts';
import { INPUT } from './arguments.ts';
import { type Engine, findImage, type Image, imageName } from './engine.ts';
import { internalNetwork } from './network.ts';
import { type PullOptions, pullImage } from './pull.ts';
import { type ContainerRun, runContainer } from './run-container.ts';

const WANTS_TO_WRITE = /read-?only file ?system|\bEROFS\b/i;
const LIMITS_IGNORED =
  /resource limits are not supported|kernel does not support (memory|pids)|(memory|pids) limit.*discarded/i;

/** Tests in the image that the site uses. Undefined if that cannot be had and the mentor did not insist on it. */
export async function containerRunner(
  track: string,
  adapter: Adapter | undefined,
  options: PullOptions,
): Promise<Runner | undefined> {
  try {
    const { engine, image: present } = await findImage(track);
    const image = present ?? (await pullImage(engine, imageName(track), options));
    return {
      name: 'container',
      stamp: [engine.kind, image.id],
      test: (input, runOptions) => testInContainer(engine, image, input, adapter, runOptions),
    };
  } catch (error) {
    if (options.isRequired || !(error instanceof XrError)) throw error;
    if (error.code !== 'no_engine' && !options.quiet) advise(error.message);
    return undefined;
  }
}

async function testInContainer(
  engine: Engine,
  image: Image,
  input: RunnerInput,
  adapter: Adapter | undefined,
  options: RunOptions,
): Promise<TestRun> {
  if (options.optional)
    throw usageError('usage', 'A container runs only the tests that the site does. Use --runner local.');
  if (options.runnerArgs?.length)
    throw usageError('usage', 'A container takes no arguments after --. Use --runner local.');
  const needsNetwork = hasInternalNetwork(input.solution.track);
  const network = needsNetwork ? await internalNetwork(engine) : undefined;
  if (needsNetwork && !network)
    options.warn(`${engine.command} cannot make the internal network that this runner has on the site.`);
  const runWith = (isWritable: boolean): Promise<ContainerRun> =>
    showingProgress(`Running the tests in ${image.name}`, options.quiet, () =>
      runContainer({ engine, image, isWritable, network }, input, adapter, options),
    );
  // Exercism asks runners to cope with a read-only image but does not enforce it, and some do not.
  const needsWriting = join(cacheDir(), 'images', `${digest(image.id)}.writable`);
  let ran = await runWith(existsSync(needsWriting));
  if (!existsSync(needsWriting) && mayNeedWriting(ran)) {
    ran = await runWith(true);
    if (!ran.result.limit && !mayNeedWriting(ran)) writeAtomically(needsWriting, '');
  }
  const { step, result, files, seconds } = ran;
  if (LIMITS_IGNORED.test(result.stderr))
    options.warn(`${engine.command} cannot limit memory or processes on this system.`);
  return {
    run: { outcome: reportOf(ran, image), steps: [{ step, result }], limit: result.limit, testSeconds: seconds },
    files,
    sandbox: engine.kind,
    limits: readLimits(options.timeout),
    tidyPaths: (text) => withoutFolders(text, [INPUT]),
    lint: async (): Promise<Lint[]> => {
      if (adapter?.linter && !options.quiet)
        advise('Not linted: linters run only on your own toolchain, with --runner local.');
      return [];
    },
    close: () => {},
  };
}

function mayNeedWriting({ report, result }: ContainerRun): boolean {
  if (result.limit) return false;
  if ('problem' in report) return WANTS_TO_WRITE.test(result.output);
  // A build need not say why: Go misses a package of its own library if it cannot write to its cache.
  if (report.compileError !== undefined) return true;
  return (
    report.tests.every(({ status }) => status !== 'pass') && WANTS_TO_WRITE.test(result.output + JSON.stringify(report))
  );
}

function reportOf({ report, result, step }: ContainerRun, image: Image): TestReport {
  if (result.limit) return { tests: [] };
  const said = lastLines(result.output, 10);
  const next = `Update the image with "${step.command} pull ${image.name}", or use --runner local.`;
  const failure = (problem: string): XrError => unableError('runner_failed', `${problem}${said && `\n${said}`}`);
  if ('problem' in report && result.exitCode >= 125 && result.exitCode <= 127)
    throw failure(`${step.command} could not start the track's test runner. Check it with: xr doctor`);
  if ('problem' in report)
    throw failure(`The test runner's results.json ${report.problem}, so there is no verdict. ${next}`);
  const isPass = report.tests.length > 0 && report.tests.every(({ status }) => status === 'pass');
  if (isPass && !result.ok)
    throw failure(`The test runner ended with exit code ${result.exitCode}, so there is no verdict. ${next}`);
  return report;
}
