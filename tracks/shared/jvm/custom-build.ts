import type { Plan, Step, StepResult, TestContext, TestReport, Tool } from '../../../src/adapter/index.ts';
import { parseJunit } from '../junit.ts';
import { JDK, jdkOf } from './jdk.ts';
import type { JvmLanguage } from './language.ts';

type BuildToolName = JvmLanguage['buildTool'];

interface BuildTool {
  /** Optional, since a stock build needs none of them. */
  tools: Tool[];
  /** The command before its task, or undefined if the tool is not there. */
  launch(context: TestContext): Pick<Step, 'command' | 'args'> | undefined;
  compileTask: string;
  testTask(runnerArgs: string[]): string[];
  compileFailure: RegExp;
  /** Matches its JUnit XML reports. */
  report: RegExp;
}

const GRADLE: Tool = { name: 'gradle', probe: false, optional: true, install: 'https://gradle.org/install' };
const SHELL: Tool = { name: 'sh', probe: false, optional: true, install: 'on Windows, it comes with Git' };
const SBT: Tool = { name: 'sbt', probe: false, optional: true, install: 'https://www.scala-sbt.org/download' };

export const BUILD_TOOLS: Record<BuildToolName, BuildTool> = {
  gradle: {
    tools: [GRADLE, SHELL],
    launch: ({ copy, tool }) => {
      const args = ['--no-daemon', '--console=plain'];
      if (copy.exists('gradlew') && tool(SHELL.name)) return { command: SHELL.name, args: ['gradlew', ...args] };
      return tool(GRADLE.name) && { command: GRADLE.name, args };
    },
    compileTask: 'testClasses',
    testTask: (runnerArgs) => ['test', ...runnerArgs],
    compileFailure: /Compilation (failed|error)/,
    report: /^build\/test-results\/.*\.xml$/,
  },
  sbt: {
    tools: [SBT],
    launch: ({ tool }) => tool(SBT.name) && { command: SBT.name, args: ['-batch', '-Dsbt.server.autostart=false'] },
    compileTask: 'Test/compile',
    testTask: (runnerArgs) => [runnerArgs.length > 0 ? ['testOnly', ...runnerArgs].join(' ') : 'test'],
    compileFailure: /Compilation failed/,
    report: /^target\/(.*\/)?test-reports\/.*\.xml$/,
  },
};

const NO_NETWORK = /UnknownHost|ConnectException|Network is unreachable|Could not (resolve|GET)|download error/i;
const SHOWN_LINES = 12;

/** Falls back on the exercise's own build tool, confined like all that the student wrote. */
export function* testCustomBuild(
  context: TestContext,
  name: BuildToolName,
  customisation: string,
  declaredTests: number,
): Plan<TestReport> {
  const tool = BUILD_TOOLS[name];
  const reason = `This build needs ${name} itself, because ${customisation}.`;
  const launch = tool.launch(context);
  if (!launch) throw context.cannotRun('toolchain_missing', `${reason} Install it: ${tool.tools[0]?.install}`);
  context.warn(reason);
  context.copy.edit('gradlew', (script) => script);
  const step = { kind: 'run', command: launch.command, env: environmentFor(context) } as const;

  const built = yield {
    ...step,
    title: `Building with ${name}`,
    args: [...launch.args, tool.compileTask],
    builds: true,
  };
  if (built.limit) return { tests: [] };
  if (!built.ok && tool.compileFailure.test(built.output)) return { tests: [], compileError: built.output };
  if (!built.ok) throw couldNotBuild(context, name, built);

  const ran = yield {
    ...step,
    title: 'Running the tests',
    args: [...launch.args, ...tool.testTask(context.runnerArgs)],
  };
  const reports = context.copy.list().filter((file) => tool.report.test(file));
  if (reports.length === 0 && !ran.limit && NO_NETWORK.test(ran.output)) throw couldNotBuild(context, name, ran);
  const tests = reports.flatMap((file) => parseJunit(context.copy.read(file)) ?? []);
  if (tests.length >= declaredTests) return { tests };
  return { tests, crash: `${name} reported on ${tests.length} of ${declaredTests} tests.\n${endOf(ran)}` };
}

/** The mentor's own Gradle and sbt folders hold credentials and shared caches, so the build gets empty ones. */
function environmentFor(context: TestContext): Record<string, string> {
  const home = context.scratch.path();
  return {
    JAVA_HOME: jdkOf(context).facts.home ?? '',
    GRADLE_USER_HOME: context.scratch.path('gradle'),
    // Not JAVA_TOOL_OPTIONS, which the sbt script splits into arguments, quotes and all.
    _JAVA_OPTIONS: `"-Duser.home=${home}" -Dfile.encoding=UTF-8`,
  };
}

function couldNotBuild(context: TestContext, name: BuildToolName, result: StepResult): Error {
  const problem = NO_NETWORK.test(result.output)
    ? `${name} could not download itself or its dependencies: in the sandbox there is no network.`
    : `${name} could not set up the build on ${JDK.name} ${jdkOf(context).version}.`;
  const advice = 'Put the stock build file back, or read the build and the code and then use --no-sandbox.';
  return context.cannotRun(
    'unsupported',
    `${problem} This says nothing about the solution. ${advice}\n${endOf(result)}`,
  );
}

function endOf({ output }: StepResult): string {
  const lines = output.split('\n').filter((line) => line.trim() && !/^\s+at /.test(line));
  return lines.slice(-SHOWN_LINES).join('\n');
}
